import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { OfficeAddinManifest } from "office-addin-manifest";
import { describe, expect, it } from "vitest";
import { parseArguments } from "../../scripts/reference.ts";
import { FUNCTIONS } from "../../src/functions/catalogue.ts";
import { builtFunctions, readBuilt } from "../support/built-functions.ts";
import { spill } from "../support/functions.ts";
import { ROOT } from "../support/qp.ts";

const metadata = JSON.parse(readBuilt("functions.json"));
const manifest = readBuilt("manifest.xml");
const all = (pattern, text) => [...text.matchAll(pattern)].map(([, found]) => found);

describe("functions.js", () => {
  const registered = builtFunctions((source, CustomFunctions) =>
    runInNewContext(source, { CustomFunctions }),
  );

  const built = builtFunctions();
  const asSent = (value) => (value === undefined ? null : Array.isArray(value) ? value : [[value]]);

  it("registers exactly the functions in functions.json, with no global but CustomFunctions", () => {
    expect(Object.keys(registered)).toEqual(metadata.functions.map(({ id }) => id));
  });

  it("is plain ASCII, so that a host's wrong charset cannot garble ∞", () => {
    expect(readBuilt("functions.js").match(/\P{ASCII}/gu)).toBeNull();
  });

  it.each(FUNCTIONS)(
    "gives for the example of $id what the source does, to the last bit",
    async ({ id, example, parameters }) => {
      const given = parseArguments(example);
      const sent = parameters.map((_, index) => asSent(given[index]));
      expect(await built[id](...sent, {})).toEqual(await spill(id, ...given));
    },
  );

  it("gives the paper's numbers", () => {
    const call = (id, policy) =>
      registered[id](...[8, 10, 100, 0.2, 0.1, 0.45, policy].map((value) => [[value]]), null, null, {});
    expect(call("LAMBDA_S", "PR")[0][0]).toBeCloseTo(1.89805, 5);
    expect(call("REVENUE", "NP")[0][0]).toBeCloseTo(492.75, 9);
  });
});

describe("functions.json", () => {
  it("lets errors and formatted numbers reach the functions", () => {
    expect(metadata).toMatchObject({ allowErrorForDataTypeAny: true, allowCustomDataForDataTypeAny: true });
  });

  it("says what is declared, with nothing lost on the way through JSDoc", () => {
    const said = ({ id, name, description, parameters, options }) => ({
      names: [id, name],
      description,
      parameters: parameters.map(({ name, description, optional }) => [name, description, optional === true]),
      options,
    });
    const declared = ({ id, description, parameters, cancelable }) => ({
      names: [id, id],
      description,
      parameters: parameters.map((one) => [one.name, one.description, "fallback" in one]),
      options: cancelable ? { cancelable } : undefined,
    });
    expect(metadata.functions.map(said)).toEqual(FUNCTIONS.map(declared));
  });

  it.each(metadata.functions)(
    "describes $id as Excel needs it",
    ({ id, description, helpUrl, parameters, result }) => {
      expect(id).toMatch(/^[A-Z][A-Z_]+$/);
      for (const text of [description, ...parameters.map((parameter) => parameter.description)])
        expect(text).toMatch(/^.{20,255}$/);
      // The generator leaves out a result's type where it is the default.
      for (const { type, dimensionality } of [{ type: "any", ...result }, ...parameters])
        expect([type, dimensionality]).toEqual(["any", "matrix"]);
      // One required parameter after an optional one stops the whole add-in from loading.
      expect(parameters.map(({ optional }) => (optional ? "o" : "r")).join("")).toMatch(/^r+o*$/);

      const { pathname, hash } = new URL(helpUrl);
      expect(readBuilt(pathname)).toContain(`id="${hash.slice(1)}"`);
    },
  );
});

describe("the manifest", () => {
  it("is an Excel add-in with the released id, to Microsoft's own reader", async () => {
    expect(await OfficeAddinManifest.readManifestFile(join(ROOT, "dist/manifest.xml"))).toMatchObject({
      id: "dc94e294-4052-4564-8c0c-49b4de5cc6b3",
      version: expect.stringMatching(/^[1-9]\d*(\.\d+){3}$/),
      displayName: "Queue Pricing",
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
      defaultSettings: { sourceLocation: "https://localhost:3000/taskpane.html" },
    });
  });

  it("defines each resource that it uses, under an id of at most 32 characters, and no other", () => {
    const used = new Set(all(/resid="([^"]+)"/g, manifest));
    expect(used).toEqual(new Set(all(/<bt:\w+ id="([^"]+)"/g, manifest)));
    for (const id of used) expect(id.length).toBeLessThanOrEqual(32);
  });

  it("points only at files that were built", () => {
    const addresses = all(/DefaultValue="(\w+:[^"]+)"/g, manifest);
    expect(addresses.length).toBeGreaterThan(8);
    for (const { origin, pathname } of addresses.map((address) => new URL(address))) {
      expect(origin).toBe("https://localhost:3000");
      expect(existsSync(join(ROOT, "dist", pathname)), pathname).toBe(true);
    }
  });

  it.each([16, 32, 64, 80])("has an icon of %i pixels", (size) => {
    const png = readFileSync(join(ROOT, `dist/assets/icon-${size}.png`));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  });

  it("runs the functions and the pane in one long-lived page", () => {
    expect(manifest).toContain('<Set Name="SharedRuntime" MinVersion="1.1"/>');
    const [, page] =
      /<Host xsi:type="Workbook">\s*<Runtimes>\s*<Runtime resid="([^"]+)" lifetime="long"/.exec(manifest);
    const users = all(
      /(?:<Page>\s*<SourceLocation|<FunctionFile|"ShowTaskpane">\s*<SourceLocation) resid="([^"]+)"/g,
      manifest,
    );
    expect(users).toEqual([page, page, page]);
  });

  it("leads to a page that loads office.js from Microsoft, then the functions, then the pane", () => {
    expect(all(/<script[^>]* src="?([^" >]+)/g, readBuilt("taskpane.html").split("</head>")[0])).toEqual([
      "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
      "functions.js",
      "taskpane.js",
    ]);
  });
});
