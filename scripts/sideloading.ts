import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { manifestFor } from "../src/cli/add-in.ts";

/**
 * Fetched on demand: as a dependency it would add hundreds of megabytes for those who cannot use it.
 * It gets `semver` only through a peer dependency, which the user's npm settings must not leave out.
 */
const TOOL = "npx --yes --legacy-peer-deps=false --include=peer office-addin-debugging@7.0.0";

/** The manifest that Excel was given. It lasts until the add-in is unloaded, whatever is rebuilt meanwhile. */
const MANIFEST = ".cache/manifest.xml";

const OUTPUT_GRACE_MS = 1000;

export const HAS_DESKTOP_EXCEL = process.platform === "win32" || process.platform === "darwin";

/** Registers the add-in at this address with desktop Excel and opens a workbook. Returns whether that worked. */
export function sideload(address: string): Promise<boolean> {
  mkdirSync(dirname(MANIFEST), { recursive: true });
  writeFileSync(MANIFEST, manifestFor(address));
  return runTool(`start ${MANIFEST} desktop --app excel --no-debug --no-live-reload`, "Started.");
}

/** True after a failed sideloading too, since the tool registers the add-in before it opens Excel. */
export function mayBeLoaded(): boolean {
  return existsSync(MANIFEST);
}

/** Takes the add-in off desktop Excel's list. Returns whether that worked. */
export async function unload(): Promise<boolean> {
  const isUnloaded = await runTool(`stop ${MANIFEST}`, "Debugging has been stopped.");
  if (isUnloaded) rmSync(MANIFEST);
  return isUnloaded;
}

/** The tool exits with 0 when it fails, and may sign off as usual, so what it prints decides. */
async function runTool(words: string, signOff: string): Promise<boolean> {
  // npx is a batch file on Windows, which only a shell can start.
  const tool = spawn(`${TOOL} ${words}`, { shell: true, stdio: ["inherit", "pipe", "pipe"] });
  let printed = "";
  for (const stream of ["stdout", "stderr"] as const) {
    tool[stream].setEncoding("utf8").on("data", (text: string) => {
      printed += text;
      process[stream].write(text);
    });
  }
  // Its output stays open for as long as Excel does, should Excel inherit it.
  await Promise.race([once(tool, "close"), once(tool, "exit").then(() => setTimeout(OUTPUT_GRACE_MS))]);
  return tool.exitCode === 0 && printed.includes(signOff) && !printed.includes("Unable to");
}
