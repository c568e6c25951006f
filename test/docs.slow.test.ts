// What the docs show must work as shown.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseArguments, referenceMarkdown } from "../scripts/reference.ts";
import { CellError, spill } from "./support/functions.ts";
import { qp, ROOT, scratchFolder } from "./support/qp.ts";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, block]) => block),
  );
const linesOf = (language) => [
  ...new Set(blocksOf(language).flatMap((block) => block.trim().split(/\s*\n\s*/))),
];

it("the function reference is up to date (npm run docs rewrites it)", async () => {
  expect(read("docs/functions.md")).toBe(`${await referenceMarkdown()}\n`);
});

it.each(linesOf("excel"))("%s", async (line) => {
  const [, id, given, shown] = /^=QP\.(\w+)\((.*)\)(?: → (.*))?$/.exec(line);
  const [[result]] = await spill(id, ...parseArguments(given));
  expect(result).not.toBeInstanceOf(CellError);
  if (shown === undefined) return;
  if (typeof result === "string") expect(result).toBe(shown);
  else expect(result.toFixed(shown.split(".")[1]?.length ?? 0)).toBe(shown);
});

describe("the command", () => {
  const commands = linesOf("sh").flatMap((line) => line.replace(/ +#.*/, "").split(" && "));

  it.each(commands)("%s", (command) => {
    const [, script] = /^npm (?:run )?([\w:]+)/.exec(command) ?? [];
    if (script) {
      expect(["ci", ...Object.keys(JSON.parse(read("package.json")).scripts)]).toContain(script);
      return;
    }
    const cwd = scratchFolder();
    cpSync(join(ROOT, "docs/examples"), join(cwd, "docs/examples"), { recursive: true });
    const words = /^(?:npx )?qp (.*)/.exec(command)[1].match(/(?:"[^"]*"|\S)+/g);
    expect(
      qp(
        words.map((word) => word.replaceAll('"', "")),
        { cwd },
      ).status,
    ).toBe(0);
  });
});

it.each(blocksOf("js"))("program %# prints what its comment says", (program) => {
  const { stdout } = spawnSync(process.execPath, ["--input-type=module"], {
    input: program,
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(stdout).toBe(/\/\/ (.*\n)/.exec(program)[1]);
});

it.each(PAGES)("the links and pictures in %s lead somewhere", (page) => {
  const anchorsOf = (target) =>
    [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const isBroken = ([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  const links = [...read(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]*)(?:#([^)]+))?[)"]/g)];
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});
