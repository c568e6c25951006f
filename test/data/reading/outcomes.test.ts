import { describe, expect, it } from "vitest";
import { saysNotServed } from "../../../src/data/reading/outcomes.ts";
import { fitQueue } from "../../../src/data/findings/queue.ts";

describe("an outcome", () => {
  it.each([
    ...["Abandoned", "ABANDON", "call_missed", "CallMissed", "HANG", "Hung up", "CALLERHANGUP", "NO ANSWER"],
    ...[
      "No-show",
      "Not seen",
      "Left without being seen",
      "LWBS",
      "Lost",
      "Gave up",
      "Dropped",
      "DROP",
      "BUSY",
    ],
    ...[" no ", "FALSE", false, 0],
  ])("of %j was not served", (outcome) => expect(saysNotServed(outcome)).toBe(true));

  it.each([
    ...["Answered", "Admission", "Dismissed", "Submission", "Address change", "Exchange", "Drop-in", "Cleft"],
    ...["Left after treatment", "Not abandoned", "Non-abandoned", "Missing", "", true, 1, null],
  ])("of %j does not say so", (outcome) => expect(saysNotServed(outcome)).toBe(false));

  it("keeps the long services of admitted patients in mu", () => {
    const { estimates } = fitQueue({
      arrivals: [0, 14, 25, 51, 63, 90],
      services: [10, 50, 10, 0, 50, 30],
      outcomes: ["Home", "Admission", "Home", "LWBS", "Admission", "Home"],
      arrivalUnit: "min",
      per: "h",
    });
    // Five services take 150 minutes.
    expect(estimates.mu.value).toBeCloseTo(2, 12);
  });
});
