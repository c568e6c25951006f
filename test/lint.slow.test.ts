import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, it, onTestFinished } from "vitest";
import config from "../eslint.config.js";

/** What the project's rules on imports say of each of these files, written to an empty folder. */
async function lint(files) {
  const cwd = mkdtempSync(join(tmpdir(), "qp-lint-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [...config, tseslint.configs.disableTypeChecked],
    ruleFilter: ({ ruleId }) => ["no-restricted-imports", "local/no-import-cycle"].includes(ruleId),
  });
  const said = [];
  for (const path of Object.keys(files)) {
    const [{ messages }] = await eslint.lintFiles(path);
    said.push(messages.map(({ message }) => message.replaceAll("\\", "/")).join());
  }
  return said;
}

const importing = async (folder, path) =>
  (await lint({ [`src/${folder}/part/one.ts`]: `import type { A } from "../../${path}";` }))[0];

it.each(["assessment", "report", "sheets", "taskpane"])(
  "keeps the queue's formulas out of %s",
  async (folder) => {
    for (const barred of ["waits.ts", "methods/evaluate.ts", "evaluate-all.ts"])
      expect(await importing(folder, `model/queue/${barred}`)).toContain("Ask model/queue/evaluate.ts");
    for (const allowed of ["evaluate.ts", "queue.ts"])
      expect(await importing(folder, `model/queue/${allowed}`)).toBe("");
  },
);

it("lets the assessment judge the promise, and nothing that shows it", async () => {
  expect(await importing("assessment", "model/plan/promise.ts")).toBe("");
  for (const folder of ["report", "sheets", "taskpane"])
    expect(await importing(folder, "model/plan/promise.ts")).toContain("Take it from the assessment");
});

it("lets imports between folders run one way", async () => {
  expect(await importing("report", "input/numbers.ts")).toBe("");
  expect(await importing("input", "report/reasons.ts")).toContain("src/input may import only");
});

it.each([
  'import { a } from "./a.ts";',
  'import type { A } from "./a.ts";',
  'export type { A } from "./a.ts";',
  'export const load = () => import("./a.ts");',
])("finds a circle that is closed by %s", async (closing) => {
  const [a, b, c, outside] = await lint({
    "src/model/a.ts": 'import "./leaf.ts";\nimport "./b.ts";',
    "src/model/b.ts": 'import "./leaf.ts";\nimport "./c.ts";',
    "src/model/c.ts": closing,
    "src/model/outside.ts": 'import "./a.ts";',
    "src/model/leaf.ts": "",
  });
  expect(a).toContain("src/model/a.ts → src/model/b.ts → src/model/c.ts → src/model/a.ts");
  expect([b, c, outside]).toEqual([expect.stringContaining("circle"), expect.stringContaining("circle"), ""]);
});

it("allows two files to import the same third", async () => {
  const files = {
    "src/model/a.ts": 'import "./b.ts";\nimport "./c.ts";',
    "src/model/b.ts": 'import "./c.ts";',
  };
  expect(await lint({ ...files, "src/model/c.ts": "" })).toEqual(["", "", ""]);
});
