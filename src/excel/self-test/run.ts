import { discardDraft, draftName } from "../draft-sheet.ts";
import { reading, reasonFor, undoing, writing } from "../run.ts";
import { stage, type Watch } from "../watch.ts";
import { MANUAL_CALCULATION, writeSheet } from "../write-sheet.ts";
import { SELF_TESTS } from "./checks.ts";
import { scratchSheet } from "./sheet.ts";

export interface SelfTestResult {
  readonly title: string;
  /** Missing if it works. */
  readonly fault?: string;
}

export interface SelfTestReport {
  /** Which Excel this is. It says nothing of the user or the workbook. */
  readonly host: string;
  readonly findings: readonly SelfTestResult[];
}

/** Tries what the add-in counts on, on a scratch sheet that it then deletes, and goes back to the user's sheet. */
export async function testThisExcel(watch: Watch = {}): Promise<SelfTestReport> {
  const inView = await reading(async (context) => {
    const worksheet = context.workbook.worksheets.getActiveWorksheet().load("id");
    await context.sync();
    return worksheet.id;
  });
  const { name, notices } = await writeSheet(scratchSheet(draftName()));
  const findings: SelfTestResult[] = [
    {
      title: "A sheet gets all its formatting",
      fault: notices.find((notice) => notice !== MANUAL_CALCULATION),
    },
  ];
  try {
    for (const [index, { title, run }] of SELF_TESTS.entries()) {
      stage(watch, "Testing")(index / SELF_TESTS.length);
      const checking = writing((context) => run(context.workbook.worksheets.getItem(name)));
      findings.push({ title, fault: await checking.then(() => undefined, reasonFor) });
    }
  } finally {
    findings.push({ title: "The scratch sheet is removed", fault: await discardDraft(name) });
    await undoing((context) => {
      context.workbook.worksheets.getItem(inView).activate();
      return context.sync();
    });
  }
  return { host: describeHost(), findings };
}

const HIGHEST_MINOR = 40;

function describeHost(): string {
  const { diagnostics, displayLanguage, contentLanguage, requirements } = Office.context;
  const level = (set: string): string => {
    let minor = HIGHEST_MINOR;
    while (minor > 0 && !requirements.isSetSupported(set, `1.${minor}`)) minor--;
    return `${set} ${minor > 0 ? `1.${minor}` : "missing"}`;
  };
  return [
    `Excel ${diagnostics.version} on ${String(diagnostics.platform)}`,
    `language ${displayLanguage}`,
    `formats ${contentLanguage}`,
    ...["ExcelApi", "CustomFunctionsRuntime"].map(level),
  ].join(", ");
}

/** As text to paste into a message. */
export function reportOf({ host, findings }: SelfTestReport): string {
  const lines = findings.map(({ title, fault }) => (fault ? `FAILS  ${title}. ${fault}` : `works  ${title}`));
  return ["Queue Pricing: Test this Excel", host, "", ...lines].join("\n");
}
