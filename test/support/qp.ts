import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BUILT_QP = join(ROOT, "lib/cli/main.js");

/** An empty folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "qp-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Runs the built command to its end. `words` is a list, or text to split at spaces. */
export function qp(words, { script = BUILT_QP, ...options } = {}) {
  const list = Array.isArray(words) ? words : words.split(" ").filter(Boolean);
  return spawnSync(process.execPath, [script, ...list], { encoding: "utf8", maxBuffer: 1e8, ...options });
}

/** The environment of a user whose home is this folder. */
export const envAt = (home) => ({ ...process.env, HOME: home, USERPROFILE: home });

/** Starts Node with these words for as long as the test lasts, and waits for its address and its `lastWords`. */
export async function serving(
  words,
  { home = scratchFolder(), env, cwd = ROOT, lastWords = /Press Ctrl\+C/ } = {},
) {
  const child = spawn(process.execPath, words, { env: { ...envAt(home), ...env }, cwd });
  onTestFinished(() => void child.kill());
  let printed = "";
  await new Promise((resolve, reject) => {
    const collect = (text) => lastWords.test((printed += text)) && setImmediate(resolve);
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", collect);
    child.on("close", () => reject(new Error(`The server ended, having printed:\n${printed}`)));
  });
  const [, address, port] = /is at (https?:\/\/localhost:(\d+))/.exec(printed);
  return { child, printed, address, port: Number(port) };
}
