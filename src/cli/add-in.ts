import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const DEFAULT_PORT = 3000;

/** Where the built manifest and metadata expect the add-in to be served. */
export const BUILT_ADDRESS = `https://localhost:${DEFAULT_PORT}`;

export const BUILT_FOLDER = fileURLToPath(new URL("../../dist", import.meta.url));

export const MANIFEST = "manifest.xml";

/** The two built files that mention the add-in's address, rewritten for another, by file name. */
export function filesFor(address: string): Map<string, string> {
  return new Map([
    [MANIFEST, manifestFor(address)],
    ["functions.json", rewritten("functions.json", address)],
  ]);
}

export function manifestFor(address: string): string {
  // A normalised URL holds no quote, backslash or angle bracket, which leaves XML's ampersand to escape.
  return rewritten(MANIFEST, address.replaceAll("&", "&amp;"));
}

function rewritten(name: string, address: string): string {
  return readFileSync(join(BUILT_FOLDER, name), "utf8").split(BUILT_ADDRESS).join(address);
}
