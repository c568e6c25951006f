import fc from "fast-check";
import { expect, it } from "vitest";
import { evaluate } from "../../src/model/queue/evaluate.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { between, powerOfTen } from "../support/scenarios.ts";

const customers = (rate, patience) => ({ rate, patience, mu: 1, scv: 1 });
const servers = fc.constantFrom(1, 3, 10, 40, 300, 10_000);
const load = fc.oneof(between(0.01, 1.3), between(0.95, 1.05), powerOfTen(0, 1));

it("gives a class alone the same late share by inversion as by integration", () => {
  const drawn = fc.noBias(
    fc.tuple(servers, load, powerOfTen(-2, 1.3), between(-12, 12), powerOfTen(-3, 2), fc.boolean()),
  );
  fc.assert(
    fc.property(drawn, ([servers, load, patience, widths, factor, isNearBand]) => {
      const queue = { servers, policy: "NP", reserve: 0, primary: customers(load * servers, patience) };
      const [inverted, integrated] = [Infinity, 1].map(
        (beta) => evaluate({ ...queue, beta, secondary: customers(0, 1) }).primary,
      );
      // In overload nearly every wait lies within a few of these widths of patience × ln(load).
      const width = Math.sqrt(patience / servers);
      const t = isNearBand
        ? Math.abs(patience * Math.log(Math.max(load, 1)) + widths * width)
        : factor * width;
      expect(Math.abs(inverted.lateShare(t) - integrated.lateShare(t))).toBeLessThanOrEqual(
        1e-7 * integrated.lateShare(0),
      );
    }),
    fuzzRuns(400),
  );
});

it("gives the second class a late share that falls from the share held up to the share who give up", () => {
  const patience = fc.oneof(powerOfTen(-2, 1), fc.constant(Infinity));
  const drawn = fc.noBias(
    fc.tuple(servers, load, between(0, 1), patience, patience, fc.oneof(fc.constant(0), between(0, 0.9))),
  );
  fc.assert(
    fc.property(drawn, ([servers, load, split, patience, newPatience, reserved]) => {
      const { isStable, secondary } = evaluate({
        ...{
          servers,
          policy: "NP",
          beta: 0,
          reserve: Math.floor(reserved * Math.sqrt(servers)),
          spare: servers * (1 - load),
        },
        primary: customers(servers * load * split, patience),
        secondary: customers(servers * load * (1 - split), newPatience),
      });
      const held = secondary.lateShare(0);
      fc.pre(isStable && held > 1e-200 && secondary.meanWait < 1e9);
      const times = [1e-3, 0.1, 0.5, 0.9, 1, 1.2, 3].map((factor) => (factor * secondary.meanWait) / held);
      const shares = [held, ...times.map(secondary.lateShare), secondary.abandoned];
      shares
        .slice(1)
        .forEach((share, index) => expect(share).toBeLessThanOrEqual(shares[index] + 1e-7 * held));
    }),
    fuzzRuns(300),
  );
});

it("serves as much work as keeps its servers busy, whatever the two patiences", () => {
  const patience = fc.oneof({ arbitrary: powerOfTen(-6, 3), weight: 5 }, fc.constant(Infinity));
  const drawn = fc.noBias(
    fc.tuple(servers, load, between(0, 1), patience, powerOfTen(-6, 3), fc.constantFrom(0, 1, Infinity)),
  );
  fc.assert(
    fc.property(drawn, ([servers, load, split, patience, newPatience, beta]) => {
      const offered = servers * load;
      const { isStable, primary, secondary } = evaluate({
        ...{ servers, policy: "NP", beta, reserve: 0 },
        primary: customers(offered * split, patience),
        secondary: customers(offered * (1 - split), newPatience),
      });
      fc.pre(isStable);
      // While a server is free, the others are busy as in Erlang's loss system.
      let blocked = 1;
      for (let count = 1; count < servers; count++)
        blocked = (offered * blocked) / (count + offered * blocked);
      const allBusy = primary.lateShare(0);
      const busy = allBusy * servers + (1 - allBusy) * offered * (1 - blocked);
      expectNear(primary.throughput + secondary.throughput, busy, 1e-10);
    }),
    fuzzRuns(1000),
  );
});
