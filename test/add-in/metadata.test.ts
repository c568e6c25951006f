import { expect, it } from "vitest";
import { functionsJson } from "../../scripts/metadata.ts";

const ADDRESS = "https://example.com/qp";
const TWICE = {
  id: "TWICE_X",
  description: "Doubles λ: 2 * x, if x < ∞.",
  parameters: [
    { name: "x", description: 'A number, or "none".' },
    { name: "Sp", description: "Unused (0–1).", fallback: undefined },
  ],
  cancelable: true,
};

it("describes a function through Microsoft's generator", async () => {
  const range = { type: "any", dimensionality: "matrix" };
  expect(JSON.parse(await functionsJson([TWICE], ADDRESS)).functions).toEqual([
    {
      id: "TWICE_X",
      name: "TWICE_X",
      description: "Doubles λ: 2 * x, if x < ∞.",
      helpUrl: "https://example.com/qp/help.html#TWICE_X",
      parameters: [
        { name: "x", description: 'A number, or "none".', ...range },
        { name: "Sp", description: "Unused (0–1).", optional: true, ...range },
      ],
      result: { dimensionality: "matrix" },
      options: { cancelable: true },
    },
  ]);
});

it("stops the build on what the generator refuses", async () => {
  await expect(functionsJson([TWICE, TWICE], ADDRESS)).rejects.toThrow("duplicate id: TWICE_X");
});

it.each(["Takes @Sp from a table.", "Ends */ here.", "-1 for none.", "{1,2} is a list."])(
  "stops the build on the tooltip %j, which JSDoc would change",
  async (description) => {
    const parameters = [{ name: "x", description }];
    await expect(functionsJson([{ ...TWICE, parameters }], ADDRESS)).rejects.toThrow(description);
  },
);
