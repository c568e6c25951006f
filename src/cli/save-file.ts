import { rename, rm, writeFile } from "node:fs/promises";
import { InputError } from "../input/input-error.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EEXIST: "it already exists. Add --force to replace it",
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EISDIR: "it is a folder",
};

/** Writes a new file. With `replace`, an old one stays whole until the new one is. */
export async function saveFile(path: string, bytes: Uint8Array, replace: boolean): Promise<void> {
  const target = replace ? `${path}.${process.pid}.partial` : path;
  try {
    await writeFile(target, bytes, { flag: "wx" });
    if (replace) await rename(target, path);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST") await rm(target, { force: true }).catch(() => undefined);
    throw CAUSES[code] ? new InputError("--out", `Cannot write ${path}: ${CAUSES[code]}.`) : error;
  }
}
