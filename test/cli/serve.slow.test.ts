import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { generateCertificates } from "office-addin-dev-certs";
import { describe, expect, it, onTestFinished } from "vitest";
import { serveAddIn } from "../../src/cli/serve.ts";
import { BUILT_QP, envAt, qp, ROOT, scratchFolder, serving } from "../support/qp.ts";
import http from "node:http";
import https from "node:https";

/** Sends the path as it is, which fetch would tidy first. */
async function get(port, path, ca) {
  const [response] = await once(
    (ca ? https : http).get({ host: "127.0.0.1", servername: "localhost", port, path, ca }),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

describe("qp serve", () => {
  it("serves the pane, and a manifest and metadata for its own address", async () => {
    const { address, port, printed } = await serving([BUILT_QP, "serve", "--port", "0"]);
    expect(printed).toMatch(/taskpane\.html.*Excel on the web.*office-addin-dev-certs.*Upload My Add-in/s);
    expect((await get(port, "/")).headers.location).toBe("/taskpane.html");
    expect((await get(port, "/taskpane.html?_host_Info=Excel")).body).toContain("functions.js");
    expect((await get(port, "/manifest.xml")).body).toContain(`"${address}/taskpane.html"`);
    const { headers, body } = await get(port, "/functions.json?v=1");
    expect(headers).toMatchObject({
      "access-control-allow-origin": "*",
      "content-type": "application/json; charset=utf-8",
    });
    expect(JSON.parse(body).functions[0].helpUrl).toBe(`${address}/help.html#PLAN`);
    expect((await get(port, "/assets/icon-32.png")).headers["cache-control"]).toBe("public, max-age=86400");
  });

  it("listens on loopback only, serves nothing but the built add-in, and names a port that is taken", async () => {
    const { server } = await serveAddIn(0);
    onTestFinished(() => void server.close());
    const { address, port } = server.address();
    expect(address).toBe("127.0.0.1");
    for (const path of [
      "/package.json",
      "/../package.json",
      "/%2e%2e/package.json",
      "/..%2fpackage.json",
      "/%",
      "/assets",
    ]) {
      expect((await get(port, path)).status, path).toBe(404);
    }
    await expect(serveAddIn(port)).rejects.toThrow(`Port ${port} is already in use.`);
  });

  it("speaks HTTPS once the development certificate is there", async () => {
    const home = scratchFolder();
    const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
      join(home, ".office-addin-dev-certs", name),
    );
    await generateCertificates(...files);
    const { address, port } = await serving([BUILT_QP, "serve", "--port", "0"], { home });
    expect(address).toMatch(/^https:/);
    expect((await get(port, "/manifest.xml", readFileSync(files[0]))).body).toContain(
      `${address}/functions.js`,
    );
  });
});

/** Run before a command: reports any attempt at a connection or a program, and the manifest reader's loading. */
const WATCH = `
require("net").Socket.prototype.connect = () => console.error("Tried to connect");
require("child_process").ChildProcess.prototype.spawn = () => console.error("Tried to start a program");
process.on("exit", () => {
  if (Object.keys(require.cache).some((path) => path.includes("office-addin-manifest"))) console.error("Loaded the reader");
});`;

describe("qp site", () => {
  it("writes a folder that works under any sub-path", () => {
    const cwd = scratchFolder();
    expect(
      qp(["site", "--url", "https://Example.com:8443/R&D tools/$&/", "--out", "site"], { cwd }).status,
    ).toBe(0);
    const read = (name) => readFileSync(join(cwd, "site", name), "utf8");
    expect(readdirSync(join(cwd, "site"))).toEqual(readdirSync(join(ROOT, "dist")));
    expect(read("manifest.xml")).toContain('"https://example.com:8443/R&amp;D%20tools/$&amp;/taskpane.html"');
    expect(JSON.parse(read("functions.json")).functions[0].helpUrl).toBe(
      "https://example.com:8443/R&D%20tools/$&/help.html#PLAN",
    );
    expect(read("manifest.xml") + read("functions.json")).not.toContain("localhost");
    expect(read("taskpane.html") + read("help.html")).not.toMatch(/(src|href)="\//);
  });

  it("says what Microsoft's reader finds in the manifest, and whether that needs deploying", () => {
    const cwd = scratchFolder();
    const write = (url) => qp(`site --url ${url} --out site --force`, { cwd }).stdout;
    const first = write("https://example.com/R&D");
    expect(first).toMatch(
      /Queue Pricing [\d.]+ \(dc94e294-.*opens https:\/\/example.com\/R&D\/taskpane.html/,
    );
    expect(first).toContain("Then deploy");
    expect(write("https://example.com/R&D")).toContain("has not changed");
    expect(write("https://example.com/other")).toContain("Then deploy");
  });

  it("sends nothing and leaves the user's home alone, and is the only command to load that reader", () => {
    const [cwd, home] = [scratchFolder(), scratchFolder()];
    writeFileSync(join(cwd, "watch.cjs"), WATCH);
    const env = { ...envAt(home), NODE_OPTIONS: "--require ./watch.cjs" };
    expect(qp("site --url https://example.com --out site", { cwd, env })).toMatchObject({
      status: 0,
      stderr: "Loaded the reader\n",
    });
    expect(qp("--version", { cwd, env })).toMatchObject({ status: 0, stderr: "" });
    expect(readdirSync(home)).toEqual([]);
  });

  it.each([
    "http://example.com",
    "example.com",
    "https://example.com/?a=1",
    "https://example.com/#a",
    "https://me:pw@example.com",
  ])("refuses the address %s", (url) => {
    const cwd = scratchFolder();
    expect(qp(`site --url ${url} --out site`, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--url must be an https://"),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("writes into a folder that holds files only when told to, and keeps them", () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "site"));
    writeFileSync(join(cwd, "site/index.html"), "mine");
    expect(qp("site --url https://example.com --out site", { cwd }).stderr).toMatch(/not empty.*--force/);
    expect(qp("site --url https://example.com --out site/index.html --force", { cwd }).stderr).toMatch(
      /must be a folder/,
    );
    expect(qp("site --url https://example.com --out site --force", { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "site/index.html"), "utf8")).toBe("mine");
  });
});
