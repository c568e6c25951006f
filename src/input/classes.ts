import { isStable } from "../model/inputs.ts";
import { type WeightedClass, offeredLoad } from "../model/queue/class-waits.ts";
import { readWeight } from "./arguments.ts";
import { isBlank, quoted, refusal } from "./input-error.ts";
import { ABOVE_ZERO, readNumber, ZERO_OR_MORE } from "./numbers.ts";

export const CLASS_LISTS = {
  rates: { name: "rates", description: "Arrival rate of each class, per time unit." },
  mus: {
    name: "mus",
    description: "Service rate of each class (1 ÷ its mean service time), or one rate for all.",
  },
  weights: {
    name: "weights",
    description:
      'How fast each class gains priority while it waits: 0 or more, or "∞". Only the ratios matter.',
  },
  scvs: {
    name: "scvs",
    description:
      "Variance ÷ mean squared of each class's service time, or one value for all. 1 by default; PR needs 1.",
    fallback: 1,
  },
} as const;

type Lists = Readonly<Record<keyof typeof CLASS_LISTS, readonly unknown[]>>;

/** The classes in lists that are equally long, or hold one value for all. */
export function readClasses(lists: Lists, servers: number): WeightedClass[] {
  const count = Math.max(...Object.values(lists).map((list) => list.length));
  for (const [name, { length }] of Object.entries(lists)) {
    if (length !== 1 && length !== count) {
      throw refusal(name, `must have 1 value or ${count}, one for each class, but it has ${length}.`);
    }
  }
  const classes = Array.from({ length: count }, (_, index) => {
    const item = (name: keyof Lists): [string, unknown] =>
      lists[name].length === 1
        ? [name, lists[name][0]]
        : [`${name} (class ${index + 1})`, lists[name][index]];
    return {
      rate: readNumber(...item("rates"), ZERO_OR_MORE),
      mu: readNumber(...item("mus"), ABOVE_ZERO),
      weight: readWeight(...item("weights")),
      scv: isBlank(item("scvs")[1]) ? CLASS_LISTS.scvs.fallback : readNumber(...item("scvs"), ZERO_OR_MORE),
    };
  });
  const load = offeredLoad(classes);
  // Each class adds a rounding error of its own to the sum.
  if (!isStable({ lp: load + count * servers * Number.EPSILON, mu: 1, scv: 1, servers })) {
    throw refusal(
      "rates",
      `÷ mus must add up to less than ${servers === 1 ? 1 : `servers (${servers})`}, but the sum is ${quoted(load)}: the queue would grow without end.`,
    );
  }
  return classes;
}
