import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { CellError, ERROR_CODES } from "./cell-error.ts";

export const readBuilt = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), "utf8");

/** The functions of the production bundle, by id. `run` is given its source and the one global that it needs. */
export function builtFunctions(
  run = (source, runtime) => compileFunction(source, ["CustomFunctions"])(runtime),
) {
  const associated = {};
  const associate = (id, implementation) => (associated[id] = implementation);
  run(readBuilt("functions.js"), { Error: CellError, ErrorCode: ERROR_CODES, associate });
  return associated;
}
