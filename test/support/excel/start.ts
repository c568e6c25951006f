import { expect, onTestFinished, vi } from "vitest";
import { ExcelHost } from "./host.ts";
import { loadOfficeJs } from "./office-js.ts";
import { Workbook } from "./workbook.ts";

/** Within a test: starts Excel on a workbook, by default an empty one, so that src/excel can be called. */
export async function startExcel({ workbook, theme } = {}) {
  const host = new ExcelHost(workbook);
  const window = await loadOfficeJs(host, { theme });
  for (const name of ["Office", "Excel", "OfficeExtension"]) vi.stubGlobal(name, window[name]);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    expect(host.faults).toEqual([]);
  });
  return host;
}

/**
 * Runs `action` once for each way in which it can be interrupted: at each of its round trips, before, in the
 * middle of and after the batch. `prepare(host)` fills a new workbook; `check` gets `{ host, before, error }`.
 */
export async function atEachFailure({ prepare, action, check, times = 1 }) {
  const host = await startExcel();
  const attempt = async (trip, share) => {
    host.workbook = new Workbook();
    host.failAt(Infinity);
    await prepare(host);
    await host.idle();
    const [before, start] = [host.workbook.contents(), host.roundTrips];
    host.failAt(trip, { share, times });
    const error = await action().then(
      () => undefined,
      (error) => error,
    );
    await host.idle();
    return { host, before, error, trips: host.roundTrips - start };
  };
  const { trips, error } = await attempt(Infinity);
  expect(error).toBeUndefined();
  let failures = 0;
  for (let trip = 1; trip <= trips; trip++) {
    for (const share of [0, 0.6, 1]) {
      const outcome = await attempt(trip, share);
      if (outcome.error) failures++;
      await check(outcome);
    }
  }
  expect(failures).toBeGreaterThan(0);
}
