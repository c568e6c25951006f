import { complete } from "../../pausable/pausable.ts";
import { perform, type Request } from "./jobs.ts";

addEventListener("message", ({ data }: MessageEvent<Request>) =>
  complete(perform(data, (reply) => postMessage(reply))),
);
