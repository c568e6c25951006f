import { expect, it } from "vitest";
import { fitQueue } from "../../../src/data/findings/queue.ts";
import { fitData } from "../../../src/data/findings/table-fit.ts";
import { Question } from "../../../src/data/reading/table-header.ts";
import { fuzzRuns } from "../../support/fuzz.ts";
import { DAY, isoText } from "../fitting/synthetic.ts";
import { CALLS, SHAPES, writeExport } from "./export-writer.ts";

const perHour = (lengths) => (3600 * lengths.length) / lengths.reduce((total, length) => total + length);
const servicesOf = (calls) => calls.flatMap(({ service }) => service ?? []);

/** The figures of the known log, with how near each must be. A report rounds its means to the second. */
function rightFor(shape) {
  if (shape === "totals") return { lp: [CALLS.length / 12, 1e-9], mu: [perHour(servicesOf(CALLS)), 1e-3] };
  if (shape === "gaps") {
    const calls = CALLS.filter(({ arrival }) => arrival < 8 * DAY);
    const lp = (3600 * (calls.length - 1)) / (calls.at(-1).arrival - calls[0].arrival);
    return { lp: [lp, 1e-6], mu: [perHour(servicesOf(calls.slice(1))), 1e-6] };
  }
  const plain = fitQueue({
    arrivals: CALLS.map(({ arrival }) => isoText(arrival)),
    services: servicesOf(CALLS),
    serviceUnit: "s",
    per: "h",
  }).estimates;
  return { lp: [plain.lp.value, 1e-6], mu: [perHour(servicesOf(CALLS)), 1e-6], scv: [plain.scv.value, 1e-6] };
}

it("one log gives the same answer however it is exported, or a question names the doubt", async () => {
  const { numRuns, seed } = fuzzRuns(200);
  const [wrong, asked, answered] = [[], [], []];
  for (let run = 1; run <= numRuns; run++) {
    const { shape, text } = writeExport(Math.abs(seed) + 7919 * run);
    const top = `${shape}, run ${run}:\n${text.split("\n").slice(0, 5).join("\n")}\n`;
    const fit = await fitData(text, { per: "h" }).catch((error) => error);
    if (fit instanceof Error) {
      (fit instanceof Question ? asked : wrong).push(top + fit.message);
      continue;
    }
    answered.push(shape);
    for (const [input, [value, tolerance]] of Object.entries(rightFor(shape))) {
      const { value: found, reason = "" } = fit.estimates[input];
      if (/\bset \w+/i.test(reason)) asked.push(top + reason);
      else if (!(Math.abs(found / value - 1) <= tolerance))
        wrong.push(`${top}${input} ${found} for ${value}. ${fit.reading} ${reason}`);
      else continue;
      break;
    }
  }
  expect(wrong.slice(0, 12), `${wrong.length} wrong`).toEqual([]);
  expect(SHAPES.filter((shape) => answered.filter((other) => other === shape).length < 10)).toEqual([]);
  // Asking about everything would pass too.
  expect(asked.length, asked.slice(0, 8).join("\n\n")).toBeLessThan(numRuns / 50);
}, 600_000);
