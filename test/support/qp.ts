import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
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

/** Starts Node with these words for as long as the test lasts, and waits for it to print its address. */
export async function serving(words, { home = scratchFolder() } = {}) {
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  const child = spawn(process.execPath, words, { env, cwd: ROOT, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  const [printed] = await Promise.race([once(child.stdout.setEncoding("utf8"), "data"), once(child, "exit")]);
  const [address, port] = /https?:\/\/localhost:(\d+)/.exec(printed);
  return { child, printed, address, port: Number(port) };
}
