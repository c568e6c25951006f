import type { Plans } from "../../model/plan/comparison.ts";
import { literal } from "../../portable/step.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { mainRisk, saferPlan } from "../../report/plan/risk.ts";
import { FRAGILE_UTILIZATION } from "../../report/pricing/explain.ts";
import { approximate, sentenceIf } from "../priced/headline.ts";
import { stillHold } from "../priced/terms.ts";
import { rounded, shareInWords } from "../priced/wording.ts";
import { longLiteral } from "../tools/text.ts";
import { STYLES } from "../tools/theme.ts";
import { advisedPolicy } from "./figures.ts";
import type { Page } from "./page.ts";
import { plainly } from "./words.ts";

const LIVE_CAVEATS = `${plainly(approximate())}&${sentenceIf(
  "AND(preempts=1,servers>1,ISNUMBER(betaOnSweepPR),betaOnSweepPR>0,betaOnSweepPR<>1)",
  "With several pre-emptive servers the rule's multiplier is an estimate.",
)}`;

/** How many percent more current customers would fill the queue. */
const ROOM = "(100*(1-utilizationAdvised)*servers*mu/lp)";

const LIVE_RISK = `IF(ISNUMBER(priceAdvised),
  IF(utilizationAdvised>${literal(FRAGILE_UTILIZATION)}*(1+1E-9),
    "This runs at "&${shareInWords("utilizationAdvised", 4)}&" utilization: with "&${rounded(ROOM, "down", 2)}
      &"% more current customers the queue grows without end.",
    "More current customers than are assumed below can break the promise.")&" "&${LIVE_CAVEATS},
  "")`;

export function putRisk(page: Page, plans: Plans, caution = ""): void {
  const policy = advisedPolicy(page.inputs, plans);
  const [inputs, best] = [{ ...page.inputs, policy }, plans[policy]];
  const risks: string[] = [];
  if (best.status === "sale") {
    const { kind, text } = mainRisk(inputs, best);
    // That the promise has room to spare is just what a caution denies.
    if (!caution || kind !== "demand") risks.push(text, saferPlan(inputs, best)?.text ?? "");
  }
  const caveats = approximations(inputs, best);
  if (!page.isLive && !caution && risks.length + caveats.length === 0) return;

  page.section(page.whileFresh("The main risk", 'IF(ISNUMBER(priceAdvised),"The main risk","")'));
  // A caution is about where the arrivals came from, so it outlasts a change to any other input.
  const isSameArrivals = stillHold([{ reference: "lp", value: inputs.lp }]);
  const lasting = `IF(AND(${isSameArrivals},ISNUMBER(priceAdvised)),${longLiteral(caution)},"")`;
  page.paragraph(page.whileFresh(caution, lasting), { style: { ...STYLES.warning, bold: true } });
  page.paragraph(page.whileFresh(risks.join(" ").trim(), LIVE_RISK), { room: 280 });
  page.paragraph(page.whileFresh(plainly(caveats.join(" "))), { style: STYLES.note });
}
