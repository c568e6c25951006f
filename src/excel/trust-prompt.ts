const DISABLED = "Office.DisableTrustUX";

/**
 * A workbook that has used the add-in's functions asks a recipient who lacks the add-in to trust it, unless this
 * setting is saved with it. Says whether Excel took the change.
 */
export function setTrustPrompt(isWanted: boolean): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const { settings } = Office.context.document;
    if (isWanted) settings.remove(DISABLED);
    else settings.set(DISABLED, true);
    settings.saveAsync(({ status }) => resolve(status === Office.AsyncResultStatus.Succeeded));
  }).catch(() => false);
}
