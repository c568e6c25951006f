import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "vitest";

function findProgram(setting, names) {
  if (process.env[setting]) return process.env[setting];
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const chromiumPath = findProgram("QP_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
export const libreOfficePath = findProgram("QP_LIBREOFFICE", ["soffice", "libreoffice"]);

const suiteNeeding = (program, path) => (title, body) =>
  describe.skipIf(!path)(`${title} (needs ${program})`, body);

export const describeWithChromium = suiteNeeding("Chromium", chromiumPath);
export const describeWithLibreOffice = suiteNeeding("LibreOffice", libreOfficePath);
export const describeWithGit = suiteNeeding("git", findProgram("QP_GIT", ["git", "git.exe"]));
