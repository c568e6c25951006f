// The sheets that the Price and What-if views write. Their code loads when one is first asked for.
import { InputError } from "../input/input-error.ts";
import type { StatedContract } from "../input/plan/contract.ts";
import { TERMS } from "../input/plan/terms.ts";
import { readSituation } from "../input/scenario.ts";
import { termsInUse } from "../model/plan/contract.ts";
import type { Situation } from "../model/scenario.ts";
import type { WhatIf } from "../report/plan/what-if.ts";
import { QUANTITIES } from "../report/pricing/quantities.ts";
import type { WhatIf as PaperWhatIf } from "../report/pricing/what-if.ts";
import type { CellKind } from "../sheets/description.ts";
import { pricingWorkbook } from "../sheets/pricing-workbook.ts";
import { scenarioSheet } from "../sheets/scenario/sheet.ts";
import { sweepSheet } from "../sheets/sweep/sheet.ts";
import { whatIfSheet } from "../sheets/what-if/sheet.ts";
import type { Outcome } from "./components/action.tsx";
import { addSheet, download } from "./deliver.ts";

/** The sheets hold the paper's problem only, and must not drop a term in silence. */
function situationOf(contract: StatedContract): Situation {
  const [term] = termsInUse(contract);
  if (term) throw new InputError(term, `A sheet cannot hold a ${TERMS[term].label.toLowerCase()}.`);
  return readSituation(contract);
}

/** In Excel a sheet of both policies at each promise, and in a browser the whole workbook. */
export function writeSweep(
  contract: StatedContract,
  promises: readonly number[] | undefined,
  kind: CellKind,
  inExcel: boolean,
): Promise<Outcome> {
  return inExcel || kind === "qp"
    ? addSheet(sweepSheet(situationOf(contract), promises, kind))
    : download(pricingWorkbook(situationOf(contract), promises, kind), "queue-pricing.xlsx");
}

export function writeScenario(contract: StatedContract, kind: CellKind): Promise<Outcome> {
  return addSheet(scenarioSheet(situationOf(contract), kind, { dataTables: false }));
}

export function writeWhatIf(
  { contract, result, down, across }: WhatIf,
  kind: CellKind,
  inExcel: boolean,
): Promise<Outcome> {
  const situation = situationOf(contract);
  const shown = result === "profit" ? "revenue" : result;
  if (
    !across ||
    !(down.input in situation && across.input in situation) ||
    !(shown in QUANTITIES || shown === "gain")
  ) {
    throw new InputError("result", "A sheet cannot hold this table.");
  }
  const whatIf = { situation, policy: contract.policy, result: shown, down, across } as PaperWhatIf;
  const sheet = whatIfSheet(whatIf, kind, { dataTables: !inExcel });
  return inExcel ? addSheet(sheet) : download([sheet], "queue-pricing-what-if.xlsx");
}
