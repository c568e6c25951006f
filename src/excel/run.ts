// Runs requests in Excel, and words its failures.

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

/** Something that Excel could not do. The message is fit to show. */
export class ExcelError extends Error {
  override readonly name = "ExcelError";
}

export const NOTHING_CHANGED = "Nothing in the workbook was changed.";

const ADVICE = new Map([
  [
    "InvalidOperationInCellEditMode",
    "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  ],
  ["InvalidSelection", "Select one block of cells, then try again."],
  ["AccessDenied", "Excel refused: the workbook is protected or read-only."],
]);

/** Excel's code for a failure, such as `ItemNotFound`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Why a request failed, as one or more sentences. */
export function reasonFor(error: unknown): string {
  if (error instanceof ExcelError) return error.message;
  const said = error instanceof Error ? error.message : String(error);
  return ADVICE.get(errorCode(error) ?? "") ?? `Excel reported a problem: ${said.replace(/[.\s]*$/, ".")}`;
}

/** Takes the workbook's protection, loaded. */
export function requireUnprotected(protection: Excel.WorkbookProtection): void {
  if (!protection.protected) return;
  throw new ExcelError("This workbook is protected. Turn off Review › Protect Workbook, then try again.");
}
