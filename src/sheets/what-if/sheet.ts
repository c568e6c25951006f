import { ARGUMENTS } from "../../input/arguments.ts";
import { InputError } from "../../input/input-error.ts";
import { GAIN_SOURCES } from "../../portable/optimum-steps.ts";
import { ANY_SERVERS, type StepTable, tableFor } from "../../portable/table.ts";
import { QUANTITIES } from "../../report/pricing/quantities.ts";
import type { Value } from "../../report/value.ts";
import { describeResult, type WhatIf, whatIfTable } from "../../report/pricing/what-if.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import type { Area, CellKind, DataTable, Formula, Sheet } from "../description.ts";
import { labelsOf, portableRow, workingFor } from "../priced/portable-row.ts";
import { inputLabel, PricedSheet, ROWS } from "../priced/priced-sheet.ts";
import { call, gainOf, MARKET, scenarioParameters, solveInCells } from "../priced/results.ts";
import { approximate } from "../priced/summary.ts";
import { LOOKS } from "../tools/theme.ts";
import {
  asDataTable,
  colourScale,
  putResults,
  putTwoWayFrame,
  whatIfTitle,
} from "../priced/two-way-table.ts";

const INPUT_WIDTHS = [24, 11, 28, 3];

/** One result against two inputs. Portable results are a Data Table if `dataTables`, which only a file can hold. */
export function whatIfSheet(whatIf: WhatIf, kind: CellKind, { dataTables }: { dataTables: boolean }): Sheet {
  check(whatIf);
  const { situation, result, down, across } = whatIf;
  const { label, unit, kind: unitKind } = describeResult(result);
  const sheet = new PricedSheet(situation, kind, {
    title: whatIfTitle(whatIf),
    columnWidths: [...INPUT_WIDTHS, 23, ...across.values.map(() => (unitKind === "text" ? 15 : 12)), 2],
    inputColumns: 3,
    table: dataTables ? ANY_SERVERS : tableForRows(whatIf),
  });
  const body = putTwoWayFrame(sheet, whatIf, area(ROWS.tables, INPUT_WIDTHS.length));
  const axes = `${ARGUMENTS[down.input].symbol} and ${ARGUMENTS[across.input].symbol}`;
  const guide = `${label}${unit && ` (${unit})`} at other values of ${axes}. A grey error means that there is none.`;
  sheet.layout.put(area(ROWS.headline, 0), [[guide]]);
  sheet.layout.put(
    area(body.row + body.rows, body.column - 1),
    [[approximation(sheet, whatIf, body)]],
    LOOKS.note,
    LOOKS.warning,
  );

  const tables: DataTable[] = [];
  if (kind === "qp") sheet.layout.put(body, [[broadcastCall(sheet, whatIf, body)]]);
  else if (kind === "portable" && !dataTables) putRowPerCell(sheet, whatIf, body);
  else putResults(sheet, whatIf, body);
  if (kind === "portable" && dataTables) {
    const scopes = solveInCells(sheet);
    const source = result === "gain" ? gainOf(sheet.inputs, scopes) : scopes[whatIf.policy].formula(result);
    tables.push(asDataTable(sheet, whatIf, body, source));
  }
  return sheet.finish({ name: "What-if", colourScales: [colourScale(body)], dataTables: tables });
}

function check({ down, across }: WhatIf): void {
  if (down.input === across.input)
    throw new InputError(down.input, "Choose two different inputs for the table.");
  for (const { input, values } of [down, across]) {
    if (values.length === 0) throw new InputError(input, `Give at least one value of ${input} to try.`);
  }
}

/** Says so if any cell of the table is an approximation, whatever is typed over its axes. */
function approximation({ inputs }: PricedSheet, { down, across }: WhatIf, body: Area): Formula {
  const scope = inputs.inner();
  for (const name of ["least", "most"]) scope.alias(name, inputs.formula("scv"));
  const axes = [
    [down, { ...body, column: body.column - 1, columns: 1 }],
    [across, { ...body, row: body.row - 1, rows: 1 }],
  ] as const;
  for (const [{ input, values }, cells] of axes) {
    const range = areaAddress(cells, absoluteAddress);
    const most = { formula: `MAX(${range})`, cached: Math.max(...values) };
    if (input === "servers") scope.alias("servers", most);
    if (input !== "scv") continue;
    scope.alias("most", most).alias("least", { formula: `MIN(${range})`, cached: Math.min(...values) });
  }
  return scope.formula(approximate("least", "most"));
}

/** One call, in which the column of values broadcasts against the row. */
function broadcastCall({ inputs }: PricedSheet, whatIf: WhatIf, body: Area): Formula {
  const { result, policy, down, across } = whatIf;
  const cached: Value = whatIfTable(whatIf)[0]?.[0] ?? "";
  const range = (cells: Area): Formula => ({ formula: areaAddress(cells, absoluteAddress), cached });
  const scope = inputs
    .inner()
    .alias(down.input, range({ ...body, column: body.column - 1, columns: 1 }))
    .alias(across.input, range({ ...body, row: body.row - 1, rows: 1 }));
  if (result !== "gain") return call(scope, QUANTITIES[result].id, scenarioParameters(policy), cached);
  // QP.GAIN takes no scv, since PR has a model only where it is 1.
  const gain = call(scope, "GAIN", [...MARKET, "Sp", "servers"], cached).formula;
  return { formula: scope.addresses(`IF(scv=1,${gain},NA())`), cached };
}

function tableForRows({ situation, down, across }: WhatIf): StepTable {
  const tried = [down, across].flatMap(({ input, values }) => (input === "servers" ? values : []));
  return tableFor(down.values.length * across.values.length, [situation.servers, ...tried]);
}

/** Without a Data Table, each cell needs a working of its own: a row that starts with its two values. */
function putRowPerCell({ inputs, layout, table, working }: PricedSheet, whatIf: WhatIf, body: Area): void {
  const { result, policy, down, across } = whatIf;
  const steps = workingFor(
    table,
    result === "gain" ? { PR: GAIN_SOURCES, NP: GAIN_SOURCES } : { [policy]: [result] },
  );
  const firstPair = working.columns([down, across].map(({ input }) => inputLabel(input)));
  const first = working.columns(labelsOf(steps));
  const cells = down.values.map((downValue, row) =>
    across.values.map((acrossValue, column) => {
      const line = first.row + row * body.columns + column;
      const scope = inputs.inner(rowAddress);
      const pair = [
        scope.name(down.input, area(line, firstPair.column), {
          formula: absoluteAddress(area(body.row + row, body.column - 1)),
          cached: downValue,
        }),
        scope.name(across.input, area(line, firstPair.column + 1), {
          formula: absoluteAddress(area(body.row - 1, body.column + column)),
          cached: acrossValue,
        }),
      ];
      return { pair, worked: portableRow((input) => scope.formula(input), area(line, first.column), steps) };
    }),
  );
  layout.put(
    firstPair,
    cells.flat().map(({ pair }) => pair),
  );
  layout.fillDown(
    first,
    cells.flat().map(({ worked }) => worked.working),
  );
  layout.put(
    body,
    cells.map((row) =>
      row.map(({ worked }) => (result === "gain" ? worked.gain : worked.result(policy, result))),
    ),
  );
}
