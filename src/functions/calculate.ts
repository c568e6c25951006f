import { promptly } from "../pausable/background.ts";
import type { Pausable } from "../pausable/pausable.ts";
import type { Eventual } from "./declaration.ts";

/** How a function runs what may take long: it answers at once if it can, and otherwise shares the thread. */
export function calculate<Result>(steps: Pausable<Result>, isCanceled: () => boolean): Eventual<Result> {
  return promptly(withoutStackTraces(steps), isCanceled);
}

/** For steps that may refuse a million cells: nobody sees the stacks, and recording them is most of the cost. */
function* withoutStackTraces<Result>(steps: Pausable<Result>): Pausable<Result> {
  for (;;) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    let step;
    try {
      step = steps.next();
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
    if (step.done) return step.value;
    yield step.value;
  }
}
