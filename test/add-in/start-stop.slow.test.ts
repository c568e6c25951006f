// npm start and npm stop. The Mac is a stand-in: shell scripts play its keychain and Microsoft's sideloading
// tool, in the words of that tool's source. The certificate tool is the real one, in a home of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { generateCertificates } from "office-addin-dev-certs";
import { describe, expect, it, onTestFinished } from "vitest";
import { openPane } from "../support/browser.ts";
import { answer, soon } from "../support/pane.ts";
import { describeWithChromium } from "../support/programs.ts";
import { envAt, ROOT, scratchFolder, serving } from "../support/qp.ts";

const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const AS_MAC = 'data:text/javascript,Object.defineProperty(process,"platform",{value:"darwin"})';

const STARTS = 'echo "Sideloading the Office Add-in..."; echo "Started."';
const STOPS = 'echo "Debugging has been stopped."';
const DECLINES = '[ "$1" = add-trusted-cert ] || exit 0; echo "The authorization was canceled." >&2; exit 1';
const LAST_WORDS = /Press Ctrl\+C|Home tab.*taskpane\.html/s;

/** A computer whose home is also the folder that the scripts run in. */
function computer({ isMac = true } = {}) {
  const home = scratchFolder();
  mkdirSync(join(home, "bin"));
  const env = { ...envAt(home), PATH: join(home, "bin") + delimiter + process.env.PATH };
  const script = (name) => [
    ...["--import", TSX, ...(isMac ? ["--import", AS_MAC] : [])],
    join(ROOT, `scripts/${name}.ts`),
  ];
  const read = (name) => (existsSync(join(home, name)) ? readFileSync(join(home, name), "utf8") : "");
  const has = (name, body) =>
    writeFileSync(join(home, "bin", name), `#!/bin/sh\necho "$@" >> "$HOME/${name}.log"\n${body}\n`, {
      mode: 0o755,
    });
  for (const name of ["npx", "security", "sudo"]) has(name, "");

  async function run(...words) {
    const child = spawn(process.execPath, [...script(words[0]), ...words.slice(1)], { env, cwd: home });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "exit"),
    ]);
    return { stdout, stderr, status };
  }
  const start = () => serving([...script("start"), "0"], { env, cwd: home, lastWords: LAST_WORDS });
  return { home, has, read, run, start };
}

const paneStatus = async (port) => (await fetch(`http://127.0.0.1:${port}/taskpane.html`)).status;

describe.runIf(process.platform === "linux")("npm start and npm stop (needs Linux)", () => {
  it("serve the pane until stopped, where there is no desktop Excel", async () => {
    const linux = computer({ isMac: false });
    const { child, address, port } = await linux.start();
    expect(await paneStatus(port)).toBe(200);
    const ended = once(child, "exit");
    expect(await linux.run("stop")).toMatchObject({
      status: 0,
      stdout: `Stopped the server at ${address}.\n`,
    });
    expect(await ended).toEqual([0, null]);
    expect(linux.read("npx.log")).toBe("");
  });

  describeWithChromium("in a browser", () => {
    it("serve a pane that prices the example and works out what would pay", async () => {
      const { port } = await computer({ isMac: false }).start();
      const { page } = await openPane({ offline: true, servedAt: `http://127.0.0.1:${port}` });
      await soon(() => answer(page).innerText()).toContain("€204.50");
      await page.getByText("Keep 2 servers in reserve: +€9.405 per hour").waitFor();
    });
  });

  it("claim to stop neither a server that has ended nor another program on its port", async () => {
    const linux = computer({ isMac: false });
    const startAndKill = async () => {
      const { child, port } = await linux.start();
      child.kill();
      await once(child, "exit");
      return port;
    };
    await startAndKill();
    expect(await linux.run("stop")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^No server/) });

    const port = await startAndKill();
    const other = createServer((socket) => socket.destroy());
    await once(other.listen(port, "127.0.0.1"), "listening");
    onTestFinished(() => void other.close());
    expect(await linux.run("stop")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(`still answers at http://localhost:${port}`),
    });
    expect(await linux.run("start", String(port))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/already in use.*another port/s),
    });
  });

  it("load the add-in for its own address, print that address last, and unload it once", async () => {
    const mac = computer();
    mac.has("npx", STARTS);
    const { printed, address } = await mac.start();
    expect(printed).toMatch(/Home tab.*\nQueue Pricing is at https:\/\/localhost:\d+\/taskpane\.html\n$/);
    const [, manifest] = /office-addin-debugging@\S+ start (\S+) desktop/.exec(mac.read("npx.log"));
    expect(mac.read(manifest)).toContain(`"${address}/functions.js"`);

    mac.has("npx", STOPS);
    expect(await mac.run("stop")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("is unloaded"),
    });
    expect(mac.read("npx.log")).toContain(`stop ${manifest}`);
    expect((await mac.run("stop")).stdout).toBe("No server from `npm start` was running.\n");
  });

  it("do not wait for an Excel that holds the tool's output open", async () => {
    const mac = computer();
    mac.has("npx", `${STARTS}; (while [ -d "$HOME" ]; do sleep 0.2; done) &`);
    expect((await mac.start()).printed).toContain("Home tab");
  });

  it.each([
    ["says so and exits with 0", 'echo "Error: Unable to start debugging." >&2', "Unable to start"],
    ["cannot be fetched", 'echo "npm error code ENOTFOUND" >&2; exit 1', "ENOTFOUND"],
    ["ends without a word", "", ""],
  ])("report a sideloading tool that %s, and still serve", async (_, tool, cause) => {
    const mac = computer();
    mac.has("npx", tool);
    const { printed, address } = await mac.start();
    expect(printed).toContain(cause);
    expect(printed).toContain("not loaded into Excel: sideloading failed");
    expect(printed).not.toContain("Home tab");
    expect((await mac.run("stop")).stdout).toContain(`Stopped the server at ${address}.`);
  });

  it("report a failure to unload that the tool signs off as a success, and try again", async () => {
    const mac = computer();
    mac.has("npx", STARTS);
    await mac.start();
    mac.has("npx", `echo "Unable to unregister the Office Add-in. EPERM"; ${STOPS}`);
    const failed = await mac.run("stop");
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining("was not unloaded") });
    expect(failed.stdout).not.toContain("is unloaded");
    mac.has("npx", STOPS);
    expect(await mac.run("stop")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("is unloaded"),
    });
  });

  it("leave Excel alone, serve over HTTP and keep no certificate when trust is declined", async () => {
    const mac = computer();
    mac.has("security", DECLINES);
    const { printed, port } = await mac.start();
    expect(printed).toContain("The authorization was canceled.");
    expect(printed).toContain("not loaded into Excel: the certificate for localhost is not trusted");
    expect(await paneStatus(port)).toBe(200);
    expect(mac.read(".office-addin-dev-certs/localhost.crt")).toBe("");
    expect((await mac.run("stop")).status).toBe(0);
    expect(mac.read("npx.log")).toBe("");
  });

  it("keep the user's own certificate when its trust cannot be checked", async () => {
    const mac = computer();
    const files = ["ca.crt", "localhost.crt", "localhost.key"].map(
      (name) => `.office-addin-dev-certs/${name}`,
    );
    await generateCertificates(...files.map((file) => join(mac.home, file)));
    const before = files.map(mac.read);
    // The tool asks the keychain through `sh`.
    mac.has("sh", 'echo "Permission denied" >&2; exit 1');
    expect((await mac.start()).printed).toContain("not loaded into Excel");
    expect(files.map(mac.read)).toEqual(before);
  });
});
