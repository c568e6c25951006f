import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Fetched on demand: as a dependency it would add hundreds of megabytes for those who cannot use it. */
const TOOL = "office-addin-debugging@7.0.0";

const ROOT = new URL("..", import.meta.url);

export const HAS_DESKTOP_EXCEL = process.platform === "win32" || process.platform === "darwin";

/** `npm stop` creates this file, and the server that `npm start` left running ends when it sees it. */
export function stopFile(): string {
  mkdirSync(new URL(".cache", ROOT), { recursive: true });
  return fileURLToPath(new URL(".cache/stop", ROOT));
}

/** Registers the add-in with desktop Excel and opens a workbook. Returns whether that worked. */
export function sideload(): Promise<boolean> {
  return runTool("start dist/manifest.xml desktop --app excel --no-debug --no-live-reload");
}

export function unload(): Promise<boolean> {
  return runTool("stop dist/manifest.xml");
}

async function runTool(words: string): Promise<boolean> {
  // npx is a batch file on Windows, which only a shell can start.
  const tool = spawn(`npx --yes ${TOOL} ${words}`, { cwd: ROOT, shell: true, stdio: "inherit" });
  await once(tool, "exit");
  return tool.exitCode === 0;
}
