import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { InputError } from "../input/input-error.ts";
import { BUILT_FOLDER, filesFor } from "./add-in.ts";
import type { Certificate } from "./certificate.ts";

export interface Served {
  readonly address: string;
  readonly server: http.Server;
}

/** Serves the built add-in, and nothing else, to this computer alone. */
export async function serveAddIn(port: number, certificate?: Certificate): Promise<Served> {
  const server = certificate ? https.createServer(certificate) : http.createServer();
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EADDRINUSE" ? new InputError("--port", `Port ${port} is already in use.`) : error;
  });
  const address = `${certificate ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`;
  return { address, server: server.on("request", answerFor(address)) };
}

function answerFor(address: string): http.RequestListener {
  const files = filesFor(address);
  // `dev` looks at the folder on each request, so that a rebuild shows without a restart.
  const serveFile = sirv(BUILT_FOLDER, { dev: true, etag: true });
  return (request, response) => {
    const name = /^\/([^?]*)/.exec(request.url ?? "")?.[1] ?? "";
    const rewritten = files.get(name);
    // Excel on the web fetches functions.json from another origin, and drops icons that it may not cache.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Cache-Control", name.startsWith("assets/") ? "public, max-age=86400" : "no-cache");
    if (name === "") {
      response.writeHead(302, { Location: "/taskpane.html" }).end();
    } else if (rewritten === undefined) {
      serveFile(request, response);
    } else {
      response
        .writeHead(200, { "Content-Type": `application/${name.split(".").at(-1)}; charset=utf-8` })
        .end(rewritten);
    }
  };
}
