import type { Command } from "commander";
import { existsSync } from "node:fs";
import { cp, readdir, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError, notAllowed } from "../input/input-error.ts";
import { BUILT_FOLDER, filesFor } from "./add-in.ts";

interface SiteOptions {
  readonly url: string;
  readonly out: string;
  readonly force?: boolean;
}

export function addSiteCommand(program: Command): void {
  program
    .command("site")
    .description("write the add-in as a static site, with a manifest for its address")
    .requiredOption(
      "--url <address>",
      "Where the folder will be served, such as https://example.com/tools/qp.",
    )
    .requiredOption("--out <folder>", "A new or empty folder.")
    .option("--force", "Write into a folder that holds files, replacing those of the same name.")
    .action(writeSite);
}

async function writeSite({ url, out, force }: SiteOptions): Promise<void> {
  const address = readAddress(url);
  if (existsSync(out)) {
    if (!(await stat(out)).isDirectory()) throw notAllowed("--out", "a folder", out);
    if (!force && (await readdir(out)).length > 0) {
      throw new InputError("--out", `${out} is not empty. Add --force to write into it.`);
    }
  }
  await cp(BUILT_FOLDER, out, { recursive: true });
  for (const [name, text] of filesFor(address)) await writeFile(join(out, name), text);
  console.log(`Wrote ${out}. Serve it at ${address}/, then deploy ${join(out, "manifest.xml")} to Excel.`);
}

/** The address without a closing slash. */
function readAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw notAllowed("--url", "an https:// address with no password, query or fragment", text);
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}
