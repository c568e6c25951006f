import { expect, it } from "vitest";
import { openPane, seriousFaults } from "../support/browser.ts";
import { describeWithChromium } from "../support/programs.ts";

/** The formulas are some 3% too hopeful for one server with constant service and a patience. */
const KIOSK = {
  ...{ serviceAs: "rate", per: "h", lp: "6", mu: "10", scv: "0", patience: "12 min" },
  ...{ policy: "NP", Sp: "4.8 min", a: "20", b: "2", c: "5" },
};

/** Notes each simulation that is sent to a worker, and whether that worker has been stopped. */
const WATCH_RUNS = `{
  window.runs = [];
  const { postMessage, terminate } = Worker.prototype;
  Worker.prototype.postMessage = function (job) {
    if (job.name === "confirm") runs.push((this.run = { servers: job.input.servers, isStopped: false }));
    postMessage.call(this, job);
  };
  Worker.prototype.terminate = function () {
    if (this.run) this.run.isStopped = true;
    terminate.call(this);
  };
}`;

async function openPrice(form) {
  const prepare = `localStorage["queue-pricing.form"] ??= ${JSON.stringify(JSON.stringify(form))}; ${WATCH_RUNS}`;
  const { page } = await openPane({ offline: true, prepare });
  const [answer, line] = ["Answer", "Simulation"].map((name) => page.getByRole("status", { name }));
  return { page, answer, line, says: (words) => line.getByText(words).waitFor({ timeout: 90_000 }) };
}

describeWithChromium("an approximate plan", () => {
  it("is simulated unasked, and one click takes the volume that keeps the promise", async () => {
    const { page, answer, line, says } = await openPrice(KIOSK);
    await says("Missed in simulation.");
    expect((await line.boundingBox()).height).toBe(16);
    expect(await seriousFaults(page)).toEqual([]);
    const cure = line.getByRole("button");
    const [, rate] = /^Admit (5\.\d+) per hour$/.exec(await cure.innerText());
    await cure.click();
    await says("Simulation confirms the promise.");
    expect(await answer.innerText()).toContain(rate);
    expect(await line.getByRole("button").count()).toBe(0);
  });

  it("offers a quote the servers that keep it, and charges for them", async () => {
    const { answer, line, says } = await openPrice({
      ...KIOSK,
      asked: "quote",
      volume: "5.95",
      rule: "new first",
      serverCost: "30",
    });
    await says("Missed in simulation.");
    await line.getByRole("button", { name: "Use 2 servers" }).click();
    await says("Simulation confirms the promise.");
    // One server at 30 an hour, over the 5.3 to 5.95 an hour who are served.
    expect(await answer.innerText()).toMatch(/\b5\.[0-6]\d/);
  });

  it("starts again when an input changes, and is silent once exact", async () => {
    // A queue this full needs a long run.
    const { page, line, says } = await openPrice({
      ...KIOSK,
      patience: "",
      servers: "2",
      lp: "19.7",
      Sp: "5 h",
    });
    await says("Confirming by simulation…");
    await page.waitForFunction("runs.length === 1");
    await page.getByLabel("Servers", { exact: true }).fill("3");
    await page.waitForFunction("runs[0].isStopped && runs[1]?.servers === 3");
    await page.getByLabel("Servers", { exact: true }).fill("1");
    await line.waitFor({ state: "detached" });
    expect(await page.evaluate("runs.map(({ servers }) => servers)")).toEqual([2, 3]);
  });
});
