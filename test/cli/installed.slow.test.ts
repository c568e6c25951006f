// The package as others get it, installed outside the checkout. Needs git, and npm's registry or cache.
import { exec } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithGit } from "../support/programs.ts";
import { ROOT, scratchFolder, serving } from "../support/qp.ts";

const LONG_ENOUGH_TO_INSTALL = 1_200_000;

const PROGRAM = `
import { isSale, solve, type Scenario } from "queue-pricing";
const scenario: Scenario = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 0.45, policy: "NP" };
const optimum = solve(scenario);
// @ts-expect-error Only a sale has a price.
optimum.price;
if (isSale(optimum)) console.log(optimum.revenue.toFixed(2));
`;

async function run(command, cwd) {
  // npm passes its own settings down to scripts, where they would point a nested npm at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(name),
    ),
  );
  return (await promisify(exec)(command, { cwd, env, maxBuffer: 1e8 })).stdout.trim();
}

/** The sources alone, as a fresh clone has them. */
function freshCopy() {
  const folder = scratchFolder();
  const isSource = (path) =>
    !["node_modules", "dist", "lib", ".git", ".cache"].includes(basename(path)) || join(path, "/") === ROOT;
  cpSync(ROOT, folder, { recursive: true, filter: isSource });
  return folder;
}

async function expectWorkingInstall(source) {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, project);
  const installed = join(project, "node_modules/queue-pricing");
  expect(existsSync(join(installed, "src"))).toBe(false);

  expect(
    await run("npx --no qp sweep --lp 8 --mu 10 --a 100 --b 0.2 --c 0.1 --sp 0.45 --out sweep.xlsx", project),
  ).toContain("492.75");
  expect(await ooxmlErrors(readFileSync(join(project, "sweep.xlsx")))).toEqual([]);

  const { port } = await serving([join(installed, "lib/cli/main.js"), "serve", "--port", "0"]);
  expect(await (await fetch(`http://127.0.0.1:${port}/functions.js`)).text()).toContain("LAMBDA_S");

  expect(await run("npx --no qp site --url https://example.com --out site", project)).toContain(
    "opens https://example.com/taskpane.html",
  );

  writeFileSync(join(project, "program.ts"), PROGRAM);
  await run(
    `node "${join(ROOT, "node_modules/typescript/bin/tsc")}" --strict --module nodenext program.ts`,
    project,
  );
  expect(await run("node program.js", project)).toBe("492.75");
}

it("works when installed from npm pack", { timeout: LONG_ENOUGH_TO_INSTALL }, async () => {
  const copy = freshCopy();
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  const tarball = (await run("npm pack --silent", copy)).split("\n").at(-1);
  await expectWorkingInstall(join(copy, tarball));
});

describeWithGit("the repository", () => {
  it("works when installed from its git URL", { timeout: LONG_ENOUGH_TO_INSTALL }, async () => {
    const copy = freshCopy();
    await run(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm "Copy"',
      copy,
    );
    await expectWorkingInstall(`git+${pathToFileURL(copy)}`);
  });
});
