/** These say it even within a longer word, as in CALLERHANGUP. */
const STEMS = /aband|unans|reneg|lwbs|h[au]ng ?up|no ?(ans|show)|not ?(ans|se)/;
/** These only as whole words: an admission is no miss, and a change no hang. */
const WORDS =
  /\b(miss(ed)?|h[au]ng|lost|balk(ed)?|left(?! after)|gave|drop(ped| ?out|$)|busy)\b|^(n|no|false|0)$/;
const DENIED = /\b(not?|non|never) ?(aband|miss|lost|drop)/;

/** Whether an outcome, such as "missed" or FALSE, says that the customer was never served. */
export function saysNotServed(cell: unknown): boolean {
  if (typeof cell !== "string") return cell === false || cell === 0;
  const words = cell
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()
    .toLowerCase();
  return (STEMS.test(words) || WORDS.test(words)) && !DENIED.test(words);
}
