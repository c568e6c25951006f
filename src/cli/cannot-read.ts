import { InputError } from "../input/input-error.ts";

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** An InputError where the user can mend it, and otherwise the error as it came. */
export function cannotRead(path: string, error: unknown): unknown {
  const problem = PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""];
  return problem ? new InputError("file", `Cannot read ${path}: ${problem}.`) : error;
}
