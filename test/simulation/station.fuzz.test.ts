import fc from "fast-check";
import { expect, it } from "vitest";
import { fuzzRuns } from "../support/fuzz.ts";
import { play } from "./timeline.ts";

/**
 * The rule as the paper states it, by brute force: in every unit of time, rank everybody by weight × time in the
 * system. With whole-number times and weights one apart, every overtaking falls on a whole number too.
 */
function tickByTick({ policy, servers, reserve }, weights, script) {
  const everyone = ["primary", "secondary"].flatMap((name) =>
    script[name].map(([arrival, work, patience]) => ({
      name,
      arrival,
      patience,
      work,
      left: work,
      wait: 0,
      preemptions: 0,
    })),
  );
  let serving = [];
  for (let now = 0; everyone.some(({ left }) => left > 0); now++) {
    // A tie is judged just after the instant under PR and at it under NP, where the earlier arrival wins.
    const moment = policy === "PR" || Math.min(...Object.values(weights)) === 0 ? now + 0.5 : now;
    const priority = ({ name, arrival }) => weights[name] * (moment - arrival);
    const present = everyone
      .filter(({ arrival, left }) => arrival <= now && left > 0)
      .sort(
        (a, b) => priority(b) - priority(a) || a.arrival - b.arrival || weights[b.name] - weights[a.name],
      );
    const busy = serving.filter(({ left }) => left > 0);
    serving = policy === "NP" ? [...busy] : [];
    for (const customer of present) {
      const usable = customer.name === "primary" ? servers : servers - reserve;
      if (!serving.includes(customer) && serving.length < usable) serving.push(customer);
    }
    for (const customer of present) {
      if (serving.includes(customer)) Object.assign(customer, { left: customer.left - 1, finish: now + 1 });
      else customer.wait++;
      if (busy.includes(customer) && !serving.includes(customer)) customer.preemptions++;
      if (customer.left === customer.work && customer.wait > customer.patience)
        Object.assign(customer, { left: 0, gaveUp: true });
    }
  }
  const outcomes = (name) =>
    everyone
      .filter((one) => one.name === name)
      .map((one) => (one.gaveUp ? ["gave up", one.patience] : [one.finish, one.wait, one.preemptions]));
  return { primary: outcomes("primary"), secondary: outcomes("secondary") };
}

const customersWith = (...patience) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 25 }), ...patience), {
      selector: ([arrival]) => arrival,
      maxLength: 20,
      size: "max",
    })
    .map((list) => list.toSorted(([a], [b]) => a - b));

// prettier-ignore
const weightPairs = fc.constantFrom([1, 0], [2, 1], [4, 3], [1, 1], [2, 3], [1, 2], [0, 1]);

it.each([
  ["patient", customersWith()],
  ["impatient", customersWith(fc.nat(30))],
])("serves %s customers exactly as ranking everybody at every tick does", (_, customers) => {
  const disciplines = fc.integer({ min: 1, max: 12 }).chain((servers) =>
    fc.oneof(
      fc.constantFrom("PR", "NP").map((policy) => ({ policy, servers, reserve: 0 })),
      fc.nat(servers - 1).map((reserve) => ({ policy: "NP", servers, reserve })),
    ),
  );
  const property = fc.property(
    disciplines,
    weightPairs,
    fc.record({ primary: customers, secondary: customers }),
    (discipline, [primary, secondary], script) => {
      const played = play({ ...discipline, beta: secondary / primary }, script.primary, script.secondary);
      expect(played).toEqual(tickByTick(discipline, { primary, secondary }, script));
    },
  );
  fc.assert(property, fuzzRuns(1500));
});
