// An ESLint rule against circles of imports. Unlike the published ones, it also follows imports of types.
import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** The project's own files that a text imports, each with the place of its name. */
function importsIn(text, file) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName), at: pos }));
}

const cache = new Map();

/** An editor keeps the linter running, so a file that has changed is read again. */
function importsOf(file) {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (cache.get(file)?.changed !== changed)
    cache.set(file, { changed, imports: importsIn(readFileSync(file, "utf8"), file) });
  return cache.get(file).imports;
}

/** The shortest chain of imports that leads from one file to another. Files in `deadEnds` are known to lead elsewhere. */
function chain(from, to, deadEnds) {
  const chains = new Map([[from, [from]]]);
  for (const [file, files] of chains) {
    if (file === to) return files;
    for (const { target } of deadEnds.has(file) ? [] : importsOf(file))
      if (!chains.has(target)) chains.set(target, [...files, target]);
  }
  for (const file of chains.keys()) deadEnds.add(file);
  return undefined;
}

export const noImportCycle = {
  meta: { type: "problem", schema: [], messages: { cycle: "These imports run in a circle: {{files}}." } },
  create: ({ filename, cwd, sourceCode, report }) => ({
    Program() {
      const deadEnds = new Set();
      for (const { target, at } of importsIn(sourceCode.text, filename)) {
        const back = chain(target, filename, deadEnds);
        if (!back) continue;
        const files = [filename, ...back].map((file) => relative(cwd, file)).join(" → ");
        report({ loc: sourceCode.getLocFromIndex(at), messageId: "cycle", data: { files } });
      }
    },
  }),
};
