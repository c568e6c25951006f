// What workbooks, programs and scripts rely on. Each list may only grow at its end: add to it, never edit it.
import { describe, expect, it } from "vitest";
import { createProgram } from "../src/cli/program.ts";
import { FUNCTIONS } from "../src/functions/catalogue.ts";
import * as library from "../src/index.ts";
import { TERMS } from "../src/input/plan/terms.ts";
import { TWIN_FUNCTIONS } from "../src/portable/named-functions.ts";
import * as book from "../src/sheets/scenario-book/format.ts";
import { spill } from "./support/functions.ts";

const SCENARIO = "lp mu a b c Sp [policy] [scv] [servers]";
const ONE_VALUE = "LAMBDA_S REVENUE PRICE BETA SERVICE_S SERVICE_P UTILIZATION SHADOW_PRICE REGIME".split(
  " ",
);

const SIGNATURES = {
  ...Object.fromEntries([...ONE_VALUE, "EXPLAIN", "SOLVE"].map((id) => [id, SCENARIO])),
  GAIN: "lp mu a b c Sp [servers]",
  MIN_SP: "lp mu [scv] [servers]",
  WAIT_P: "lp ls mu beta [policy] [scv] [servers]",
  WAIT_S: "lp ls mu beta [policy] [scv] [servers]",
  BETA_FOR: "lp ls mu Sp [policy] [scv] [servers]",
  SP_FOR_REVENUE: "lp mu a b c revenue [policy] [scv] [servers]",
  COMPARE: "lp mu a b c Sp [servers]",
  BREAKPOINTS: "lp mu a b c [policy] [scv] [servers]",
  SWEEP: "lp mu a b c [Sp] [scv] [servers]",
  QUOTE: "lp mu a b c Sp price [policy] [scv] [servers]",
  CLASS_WAITS: "rates mus weights [policy] [scvs] [servers]",
  SIMULATE: "lp ls mu beta [policy] [scv] [servers] [customers] [seed] [target] [patience]",
  FIT_QUEUE:
    "arrivals [services] [arrivalUnit] [serviceUnit] [per] [counts] [hours] [shape] [outcomes] [waits]",
  FIT_DEMAND: "demand prices [waits] [curve]",
  PLAN: "inputs [result] [input1] [values1] [input2] [values2]",
  PLAN_SWEEP: "inputs [Sp]",
  WITHIN_P: "lp ls mu beta t [policy] [scv] [servers]",
  WITHIN_S: "lp ls mu beta t [policy] [scv] [servers]",
};

it("the QP functions keep their ids and the order of their arguments", () => {
  const signatureOf = ({ parameters }) =>
    parameters
      .map((parameter) => ("fallback" in parameter ? `[${parameter.name}]` : parameter.name))
      .join(" ");
  expect(
    Object.fromEntries(FUNCTIONS.map((declaration) => [declaration.id, signatureOf(declaration)])),
  ).toEqual(SIGNATURES);
});

it("the QPX functions keep their names, and the arguments of their twins", () => {
  const signatures = TWIN_FUNCTIONS.map(({ name, formula }) => {
    const [, parameters] = /^=LAMBDA\((.*?\[servers\])/.exec(formula);
    return [name, parameters.replace("c_", "c").replaceAll(",", " ")];
  });
  expect(signatures).toEqual([...ONE_VALUE, "GAIN", "MIN_SP"].map((id) => [`QPX.${id}`, SIGNATURES[id]]));
});

describe("the tables keep their layout", () => {
  const MARKET = [8, 10, 100, 0.2, 0.1];
  const RESULTS =
    "Admission rate|Revenue|Price|Priority ratio β|Wait, new customers|Wait, current customers|Utilization|Shadow price|Regime";

  const BLOCK = Object.entries({ lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 1 });

  it.each([
    [
      "PLAN",
      [BLOCK],
      3,
      "Status|Admission rate|Revenue|Profit|Price|Priority ratio β|Wait, current customers|Wait, new customers|Utilization|Interruptions|Service level with the plan|Service level today|Held back by|Fewest servers|Worth of one more server|Accuracy|Decision|Break-even interruption cost|Current customers who give up|New customers who give up|Customers who give up today|Service level, new customers|New customers served|Servers to add|Floor price|Profit per year|Wait today",
    ],
    ["SOLVE", [...MARKET, 1], 2, `${RESULTS}|Decision|Gain from pre-emption|Lowest promise`],
    [
      "COMPARE",
      [...MARKET, 1],
      4,
      `Result|${RESULTS}|Gain from pre-emption|Paper: classification|Paper: interval|Paper: Cl|Paper: condition`,
    ],
    ["BREAKPOINTS", MARKET, 4, "Regime|infeasible|no-admission|primary-first|dynamic|secondary-first|slack"],
    [
      "QUOTE",
      [...MARKET, 1, 480],
      2,
      "Admission rate|Priority ratio β|Wait, new customers|Wait, current customers|Revenue|Revenue given up|Best price|Note",
    ],
    [
      "SIMULATE",
      [4, 4, 10, 1, "NP", 1, 1, 100],
      5,
      "Measure|Mean wait|Within target|50th percentile|90th percentile|95th percentile|99th percentile|Pre-emptions per customer|Notes",
    ],
    [
      "FIT_QUEUE",
      [[[0, 4, 5, 11]]],
      4,
      "lp|mu|scv|Arrivals used|Arrivals skipped|Services used|Services skipped|Time unit|Closed periods|Gap SCV|Peak rate|Service SCV|Offered load|Fewest servers|Notes|Weekdays|Trend|Gave up|Patience|Reading",
    ],
    [
      "FIT_DEMAND",
      [[[52, 41, 33]], [[2, 4, 6]]],
      4,
      "a|b|c|R²|Scatter|Trials used|Trials skipped|Price effect|Wait effect|Notes|Curve|Best curve",
    ],
  ])("%s", async (id, given, width, labels) => {
    const rows = await spill(id, ...given);
    expect(rows.map(([label]) => label).join("|")).toBe(labels);
    expect(rows[0]).toHaveLength(width);
  });

  it.each([
    ["COMPARE", [...MARKET, 1], "Result|PR|NP|PR − NP"],
    [
      "PLAN_SWEEP",
      [BLOCK, 1],
      "Sp|PR status|PR β|PR rate|PR price|PR new wait|PR revenue|PR profit|NP status|NP β|NP rate|NP price|NP new wait|NP revenue|NP profit|Gain|Earns more|Break-even interruption cost|Note",
    ],
    ["BREAKPOINTS", MARKET, "Regime|From Sp|To Sp|Meaning"],
    [
      "SWEEP",
      MARKET,
      "Sp|PR regime|PR β|PR rate|PR price|PR new wait|PR revenue|NP regime|NP β|NP rate|NP price|NP new wait|NP revenue|Gain",
    ],
  ])("%s's header", (id, given, header) => {
    expect(spill(id, ...given)[0].join("|")).toBe(header);
  });
});

it("a plan's inputs keep their names, and the wording that also names them", () => {
  expect(
    Object.entries(TERMS)
      .map(([name, { label }]) => `${name}=${label}`)
      .join("|"),
  ).toBe(
    "lp=Current arrivals|mu=Service rate|a=Potential demand|b=Price sensitivity|c=Wait sensitivity|Sp=Promised wait|policy=Policy|scv=Service variability|servers=Servers|serviceTime=Handling time|level=Service level|cost=Cost per customer|interruptionCost=Cost per interruption|curve=Demand curve|maxUtilization=Highest utilization|maxWait=Longest wait offered|margin=Safety margin|rule=Priority rule|price=Your price|per=Time unit|hoursPerDay=Hours per day|currency=Currency|patience=Patience|newPatience=New customers' patience|maxAbandon=Highest abandonment|newMaxAbandon=New customers' highest abandonment|abandonCost=Cost per lost customer|newServiceTime=New customers' handling time|newScv=New customers' service variability|newSp=New customers' promised wait|newLevel=New customers' service level|reserve=Servers in reserve|volume=Volume to quote|serverCost=Cost per server|shrinkage=Shrinkage|daysPerWeek=Days per week|costPerTime=Cost of handling time|extraServers=Extra servers",
  );
});

it("a plan's results keep their names", () => {
  expect(Object.keys(library.plan({ lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 1 })).join(" ")).toBe(
    "status rate revenue profit price beta primaryWait secondaryWait utilization interruptions primaryWithin todayWithin limit fewestServers nextServer accuracy decision breakEven primaryAbandon secondaryAbandon todayAbandon secondaryWithin served addedServers floorPrice yearlyProfit todayWait",
  );
});

it("a scenario book of layout 2 keeps its mark and the headings that it is read by", () => {
  expect(book.BOOK_MARK).toBe("Queue Pricing scenario book, layout");
  expect([book.NAME, book.NOTE, book.AS_SAVED, book.AS_READ].join("|")).toBe(
    "Scenario|Note|As saved: |As read: ",
  );
  expect(new Set(book.STANDARD_INPUTS.map(book.inputHeading))).toEqual(
    new Set(
      "Time unit|Currency|Current arrivals (lp)|Servers|Service rate (mu)|Handling time|Promised wait (Sp)|Times in|Service level|Policy|Potential demand (a)|Price sensitivity (b)|Wait sensitivity (c)|Cost per customer|Service variability (scv)|Cost per interruption|Demand curve|Highest utilization|Longest wait offered|Safety margin|Priority rule|Your price|Hours per day".split(
        "|",
      ),
    ),
  );
});

it("the library keeps its exports", () => {
  const exported =
    "InputError Unavailable solve isSale explain compare sweep breakpoints lowestPromise quote promiseForRevenue meanWaits classWaits simulate findBeta fitQueue fitDemand plan Question fitData readTraffic";
  expect(new Set(Object.keys(library))).toEqual(new Set(exported.split(" ")));
});

const TERM_FLAGS =
  "[--lp] [--mu] [--a] [--b] [--c] [--sp] [--policy] [--scv] [--servers] [--service-time] [--level] [--cost] [--interruption-cost] [--curve] [--max-utilization] [--max-wait] [--margin] [--rule] [--price] [--per] [--hours-per-day] [--currency] [--patience] [--new-patience] [--max-abandon] [--new-max-abandon] [--abandon-cost] [--new-service-time] [--new-scv] [--new-sp] [--new-level] [--reserve] [--volume] [--server-cost] [--shrinkage] [--days-per-week] [--cost-per-time] [--extra-servers]";

const LOG_FLAGS =
  "[--arrivals] [--dates] [--services] [--starts] [--ends] [--holds] [--wrap-ups] [--waits] [--outcomes] [--ids] [--events] [--counts] [--answered] [--abandoned] [--staff] [--class] [--shape] [--hours] [--arrival-unit] [--service-unit] [--wait-unit] [--date-order] [--decimal-mark] [--zeros] [--handling] [--sheet]";

it("the command keeps its flags, and requires no more of them", () => {
  const flagsOf = ({ options }) =>
    options.map(({ long, mandatory }) => (mandatory ? long : `[${long}]`)).join(" ");
  expect(
    Object.fromEntries(createProgram().commands.map((command) => [command.name(), flagsOf(command)])),
  ).toEqual({
    plan: `${TERM_FLAGS} [--json] [--out] [--force] [--log] [--interval] [--roster] [--new-log] [--paid-hours] ${LOG_FLAGS}`,
    sweep: `${TERM_FLAGS.replace(" [--sp]", "")} [--sp] [--out] [--values] [--force] [--json]`,
    fit: `[--per] [--json] ${LOG_FLAGS} [--demand] [--prices] [--curve]`,
    check: `${TERM_FLAGS} [--log] [--customers] [--seed] [--json] [--interval] [--roster] [--new-log] [--paid-hours] ${LOG_FLAGS}`,
    book: "[--json]",
    serve: "[--port]",
    site: "--url --out [--force]",
  });
});
