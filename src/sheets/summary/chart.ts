import { POLICIES } from "../../model/scenario.ts";
import { timeUnits } from "../../report/plan/amounts.ts";
import { profitAgainstPromise } from "../../report/plan/profit-curves.ts";
import { RESULTS, unitOf } from "../../report/plan/results.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import type { Area, Chart, Series } from "../description.ts";
import { readableTime } from "../priced/wording.ts";
import { COLOURS, POLICY_COLOURS } from "../tools/theme.ts";
import type { Page } from "./page.ts";

const CHART_ROWS = 15;

/** Profit against the promise, with the user's own marked. It empties when an input changes. */
export function putChart(page: Page): Chart[] {
  const { contract, layout, working } = page;
  const curve = profitAgainstPromise(contract);
  if (!curve) return [];
  const { factor, units } = readableTime(contract);
  const points = (
    name: string,
    pairs: readonly (readonly [number, number])[],
  ): Pick<Series, "name" | "x" | "y"> => {
    const at = working.columns([`${name}: promise`, "Profit"]);
    const cells = layout.put(
      at,
      pairs.map(([x, y]) => [x * factor, page.whileFresh(y, "NA()")]),
    );
    const column = (across: number): Area => ({ ...cells, column: cells.column + across, columns: 1 });
    return { name, x: column(0), y: column(1) };
  };
  const lines = POLICIES.map((policy): Series => {
    const pairs = curve.promises.flatMap((promise, index) => {
      const profit = curve[policy][index];
      return typeof profit === "number" ? [[promise, profit] as const] : [];
    });
    return {
      ...points(POLICY_NAMES[policy], pairs),
      colour: POLICY_COLOURS[policy],
      line: policy === "PR" ? "solid" : "dashed",
    };
  });
  const own = curve[contract.policy][curve.promises.indexOf(contract.Sp)] ?? 0;
  const mark: Series = {
    ...points("This promise", [[contract.Sp, own]]),
    colour: COLOURS.ink,
    line: "none",
    markers: true,
  };
  const [start = 0, end = 0] = [curve.promises[0], curve.promises.at(-1)].map(
    (promise = 0) => promise * factor,
  );
  const step = 10 ** Math.floor(Math.log10((end - start) / 2));
  const title = "What a tighter or looser promise would earn";
  return [
    {
      kind: "scatter",
      title,
      description: `${title}, with pre-emption and without. A dot marks this one.`,
      area: page.take(CHART_ROWS),
      x: {
        title: `Wait promised to current customers${units.per ? `, ${timeUnits(units)}` : ""}`,
        min: Number((Math.floor(start / step) * step).toPrecision(12)),
      },
      y: { title: `Profit, ${unitOf(RESULTS.profit, contract.units)}` },
      series: [...lines.filter(({ x }) => x.rows > 0), mark],
    },
  ];
}
