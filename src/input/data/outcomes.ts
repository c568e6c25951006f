const NOT_SERVED =
  /aband|miss|h[au]ng|unans|no.?(ans|show)|not.?(ans|se)|lost|reneg|balk|lwbs|left|gave|drop|busy|^(n|no|false|0)$/i;

/** Whether an outcome, such as "missed" or FALSE, says that the customer was never served. */
export function saysNotServed(cell: unknown): boolean {
  return typeof cell === "string" ? NOT_SERVED.test(cell.trim()) : cell === false || cell === 0;
}
