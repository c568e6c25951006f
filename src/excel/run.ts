import { ExcelError, reasonFor } from "./excel-error.ts";

type Job<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** Runs a job that only reads. Every action starts with one, so a cell being edited is reported at once. */
export async function reading<Result>(job: Job<Result>): Promise<Result> {
  try {
    return await Excel.run(job);
  } catch (error) {
    throw new ExcelError(reasonFor(error), { cause: error });
  }
}

/** Runs a job that writes. If the user starts to edit a cell meanwhile, it waits instead of stopping halfway. */
export function writing<Result>(job: Job<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, job);
}

/**
 * Runs a job that tidies up, as after a failed write, and says whether it worked. Excel has no rollback of its own.
 * The fault may be a passing one, so the job gets a second try and must be safe to repeat.
 */
export function undoing(job: Job<void>): Promise<boolean> {
  return writing(job)
    .catch(() => writing(job))
    .then(
      () => true,
      () => false,
    );
}
