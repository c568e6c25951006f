import type { Command } from "commander";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import { InputError } from "../input/input-error.ts";
import { readNumber, wholeNumber } from "../input/numbers.ts";
import { BUILT_FOLDER, DEFAULT_PORT, filesFor } from "./add-in.ts";

const HIGHEST_PORT = 65_535;

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the add-in to this computer, for a browser or for Excel")
    .option("--port <number>", "The port to listen on; 0 picks a free one.", String(DEFAULT_PORT))
    .action(async (options: { port: string }) => {
      const { address } = await serveAddIn(readPort(options.port), installedCertificate());
      console.log(directions(address));
    });
}

export function readPort(raw: unknown): number {
  return readNumber("--port", raw, wholeNumber(0, HIGHEST_PORT));
}

export function paneLine(address: string): string {
  return `Queue Pricing is at ${address}/taskpane.html`;
}

export function directions(address: string): string {
  const upload = "in a workbook choose Home > Add-ins > More Settings > Upload My Add-in, and pick that file";
  const trust = "`npx office-addin-dev-certs install`";
  const sideloading = address.startsWith("https:")
    ? [
        `  Save ${address}/manifest.xml; then ${upload}.`,
        `  If the browser distrusts this address, run ${trust} and start this again.`,
      ]
    : [
        `  1. Excel needs HTTPS: run ${trust} once, and start this again.`,
        `  2. Save /manifest.xml from the new address; then ${upload}.`,
      ];
  return [
    paneLine(address),
    "",
    "To sideload it into Excel on the web:",
    ...sideloading,
    "",
    "Press Ctrl+C to stop.",
  ].join("\n");
}

import http from "node:http";
import https from "node:https";
import sirv from "sirv";

interface Served {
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

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** The localhost certificate that Microsoft's office-addin-dev-certs installs, if it is there and in date. */
export function installedCertificate(): Certificate | undefined {
  const pathOf = (ending: string): string =>
    join(homedir(), ".office-addin-dev-certs", `localhost.${ending}`);
  if (!existsSync(pathOf("crt")) || !existsSync(pathOf("key"))) return undefined;
  const cert = readFileSync(pathOf("crt"));
  const isInDate = Date.parse(new X509Certificate(cert).validTo) > Date.now();
  return isInDate ? { cert, key: readFileSync(pathOf("key")) } : undefined;
}
