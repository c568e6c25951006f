import { fileURLToPath } from "node:url";

export const DEFAULT_PORT = 3000;

/** Where the built manifest and metadata expect the add-in to be served. */
export const BUILT_ADDRESS = `https://localhost:${DEFAULT_PORT}`;

export const BUILT_FOLDER = fileURLToPath(new URL("../../dist", import.meta.url));
