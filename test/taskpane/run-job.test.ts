import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { runJob } from "../../src/taskpane/background/run-job.ts";
import { job } from "../support/jobs.ts";

const inputs = job("case1", { Sp: 0.41, policy: "NP" });
const check = (customers) => ({ inputs, options: { customers, seed: 1 } });
const whatIf = { inputs, result: "price", down: { input: "Sp", values: [0.41] } };

describe("with workers", () => {
  const workers = [];
  /** Answers only when a test tells it to. */
  class HeldWorker {
    asked = [];
    isEnded = false;
    constructor() {
      workers.push(this);
    }
    postMessage = ({ name }) => this.asked.push(name);
    terminate = () => (this.isEnded = true);
    reply = (data) => this.onmessage({ data });
  }
  const given = (name) =>
    vi.waitUntil(() => workers.find(({ asked, isEnded }) => !isEnded && asked.at(-1) === name), {
      interval: 1,
    });
  beforeEach(() => vi.stubGlobal("Worker", HeldWorker));
  afterEach(() => vi.unstubAllGlobals());

  it("ends a long job's worker when the job is cancelled, and passes on no later progress", async () => {
    const [controller, shares] = [new AbortController(), []];
    const running = runJob("check", check(1000), controller.signal, (share) => shares.push(share));
    const worker = await given("check");
    worker.reply({ progress: 0.25 });
    controller.abort();
    worker.reply({ progress: 0.5 });
    await expect(running).rejects.toThrow("Cancelled.");
    await vi.waitUntil(() => worker.isEnded);
    expect(shares).toEqual([0.25]);
  });

  it("runs short jobs in turn beside a long one, and skips those cancelled while they wait", async () => {
    const [waiting, last] = [new AbortController(), new AbortController()];
    const long = runJob("check", check(1000));
    const first = runJob("whatIf", whatIf);
    const skipped = runJob("assess", inputs, waiting.signal);
    const stuck = runJob("profitTarget", { inputs, target: 1 }, last.signal);
    waiting.abort();
    await expect(skipped).rejects.toThrow("Cancelled.");
    const worker = await given("whatIf");
    worker.reply({ result: "table" });
    expect(await first).toBe("table");
    await given("profitTarget");
    expect(worker.asked).toEqual(["whatIf", "profitTarget"]);

    last.abort();
    await expect(stuck).rejects.toThrow("Cancelled.");
    await vi.waitUntil(() => worker.isEnded, { timeout: 30_000 });
    const own = await given("check");
    own.reply({ failure: "No room." });
    await expect(long).rejects.toThrow("No room.");
    expect(own.isEnded).toBe(true);
  });

  it("gives the headline a worker of its own, so it does not wait for other short jobs", async () => {
    const [slow, headline] = [runJob("assess", inputs), runJob("decide", inputs)];
    const [busy, own] = [await given("assess"), await given("decide")];
    own.reply({ result: "headline" });
    expect(await headline).toBe("headline");
    busy.reply({ result: "assessment" });
    expect(await slow).toBe("assessment");
  });

  it("does the work on the page when a worker's code does not load", async () => {
    const running = runJob("whatIf", whatIf);
    (await given("whatIf")).onerror(new Event("error"));
    // The paper's Table 5.
    expect((await running)[0][0].value).toBeCloseTo(497.86, 2);
  });
});

describe("without workers", () => {
  it("reports a long job's progress in rising shares, and then its result", async () => {
    const shares = [];
    const result = await runJob("check", check(20_000), undefined, (share) => shares.push(share));
    expect(result.inputs).toEqual(inputs);
    expect(shares.length).toBeGreaterThan(0);
    expect(shares.filter((share, index) => share <= (shares[index - 1] ?? 0) || share > 1)).toEqual([]);
  });

  it("answers a short job while a long one is still running", async () => {
    const controller = new AbortController();
    const long = runJob("check", check(20_000_000), controller.signal);
    expect((await runJob("whatIf", whatIf))[0][0].value).toBeCloseTo(497.86, 2);
    controller.abort();
    await expect(long).rejects.toThrow("Cancelled.");
  });
});
