import type { ReactNode } from "react";
import { LIMITS } from "../../input/limits.ts";
import type { Sale } from "../../model/paper/optimum.ts";
import type { Scenario } from "../../model/scenario.ts";
import { describeBeta } from "../../report/simulation/check.ts";
import { betaQuestion, type FoundBeta } from "../../simulation/find-beta.ts";
import { Hint } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { JobButton } from "./job-button.tsx";
import { sharedJob } from "./job.ts";

/** In each trial of the first search. Each search after it takes four times as many, which halves the interval. */
const FIRST_CUSTOMERS = 300_000;
const GROWTH = 4;
/** Not the check's own seed: a β should not be checked on the customers that it was fitted to. */
const SEED = 2015;

const useSearch = sharedJob<FoundBeta | undefined>();

/** The β found for this scenario, in whichever view. */
export function useFoundBeta(scenario: Scenario): FoundBeta | undefined {
  return useSearch(scenario).done?.result;
}

/** For a sale whose β has no formula. */
export function FindBeta({ scenario, sale }: { scenario: Scenario; sale: Sale }): ReactNode {
  const search = useSearch(scenario);
  const { done } = search;
  const found = done?.result;
  const customers = done ? GROWTH * done.work.settings.customers : FIRST_CUSTOMERS;
  const work = { question: betaQuestion(scenario, sale), settings: { customers, seed: SEED } };
  return (
    <>
      <div role="status" aria-label="Priority ratio">
        {!done && <Hint>With several pre-emptive servers, no formula gives the priority ratio β.</Hint>}
        {done && !found && <Notice intent="warning">Too few customers had to wait for β to show.</Notice>}
        {found && (
          <Notice intent={found.tooShort ? "warning" : "success"}>
            Set {describeBeta(found)}.
            {found.tooShort && " The runs were short for this load, so the interval may be too narrow."}
          </Notice>
        )}
        {found && <Hint>The low end of the interval is the safer for the promise.</Hint>}
      </div>
      <JobButton job={search} work={customers <= LIMITS.customers ? work : undefined} primary={!done}>
        {!done
          ? "Find β by simulation"
          : found && !found.tooShort
            ? "Narrow the interval"
            : "Try longer runs"}
      </JobButton>
    </>
  );
}
