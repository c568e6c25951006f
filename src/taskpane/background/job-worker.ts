import { answer, type Request } from "./jobs.ts";

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(answer(data)));
