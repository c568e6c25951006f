import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createContext, Script } from "node:vm";
import { externalScript } from "./external.ts";

export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const OFFICE_FOLDER = dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/dist/office.js"));

/** The npm copy of a file on Microsoft's CDN. */
export function officeFile(url) {
  return join(OFFICE_FOLDER, url.slice(OFFICE_CDN.length).replace(/\?.*/, ""));
}

const scripts = new Map();

function run(path, context) {
  if (!scripts.has(path)) scripts.set(path, new Script(readFileSync(path, "utf8"), { filename: path }));
  scripts.get(path).runInContext(context);
}

/** As much of a page as office.js needs to load its own parts. */
function stubPage(load) {
  const append = (element) => setTimeout(() => (load(element.src), element.onload?.()));
  const elements = {
    script: [{ src: `${OFFICE_CDN}office.js`, getAttribute: () => null }],
    head: [{ appendChild: append }],
  };
  return {
    document: {
      readyState: "complete",
      getElementsByTagName: (tag) => elements[tag] ?? [],
      createElement: () => ({ setAttribute() {} }),
      addEventListener() {},
    },
    location: new URL("https://localhost/taskpane.html"),
    navigator: { userAgent: "" },
    history: {},
    addEventListener() {},
    // Its long timers only retry the release of ranges, which would then disturb a later count.
    setTimeout: (job, delay) => (delay > 1000 ? undefined : setTimeout(job, delay)),
    ...{ clearTimeout, setInterval, clearInterval, console, performance, MessageChannel },
  };
}

/** Loads the unmodified office.js against a host, then any other scripts, and returns their global object. */
export async function loadOfficeJs(host, { theme, scripts = [] } = {}) {
  const window = createContext(stubPage((url) => run(officeFile(url), window)));
  window.askExcelHost = (request, flags) => host.execute(request, flags);
  window.saveExcelSettings = (keys, values) => host.saveSettings(keys, values);
  new Script(
    `var window = this, self = this, top = this, parent = this; ${externalScript(theme)}`,
  ).runInContext(window);
  run(officeFile(`${OFFICE_CDN}office.js`), window);
  for (const path of scripts) run(path, window);
  await host.functionsReady;
  return window;
}
