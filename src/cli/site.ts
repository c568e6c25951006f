import type { Command } from "commander";
import { existsSync } from "node:fs";
import { cp, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError, notAllowed } from "../input/input-error.ts";
import { BUILT_FOLDER, filesFor, MANIFEST, manifestFor } from "./add-in.ts";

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
  const manifest = join(out, MANIFEST);
  const isSameManifest = existsSync(manifest) && (await readFile(manifest, "utf8")) === manifestFor(address);
  await cp(BUILT_FOLDER, out, { recursive: true });
  for (const [name, text] of filesFor(address)) await writeFile(join(out, name), text);
  console.log(`Wrote ${out}. Serve it at ${address}/.`);
  console.log(await describeManifest(manifest));
  console.log(
    isSameManifest
      ? `${manifest} has not changed: where it is deployed already, it need not be again.`
      : `Then deploy ${manifest} to Excel.`,
  );
}

/** What Microsoft's own reader finds in the written file, which is what the admin center will list. */
async function describeManifest(path: string): Promise<string> {
  // Loaded here alone, since it takes longer to load than the other commands take to run.
  const { OfficeAddinManifest } = await import("office-addin-manifest");
  const { displayName, version, id, defaultSettings } = await OfficeAddinManifest.readManifestFile(path);
  return `Its manifest is ${displayName} ${version} (${id}), which opens ${defaultSettings?.sourceLocation}`;
}

/** The address without a closing slash. */
function readAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw notAllowed("--url", "an https:// address with no password, query or fragment", text);
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}
