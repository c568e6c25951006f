/** Whether this page runs inside Excel. In an ordinary browser office.js finds no host, if it loaded at all. */
export async function connectToExcel(): Promise<boolean> {
  if (typeof Office === "undefined") return false;
  const { host } = await Office.onReady();
  return host === Office.HostType.Excel;
}

const MID_GREY = 3 * 0x80;

/** Office's own theme, where it tells. Judged by colour, since only recent builds have `isDarkTheme`. */
export function officeTheme(): "light" | "dark" | undefined {
  if (typeof Office === "undefined") return undefined;
  const context = Office.context as Partial<Office.Context> | undefined;
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(context?.officeTheme?.bodyBackgroundColor ?? "")?.slice(1);
  if (!channels) return undefined;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < MID_GREY ? "dark" : "light";
}
