import { readCsv } from "../../../src/data/reading/files/csv.ts";

/** A table source over a file's bytes, which arrive in blocks of the given size. */
export function csvSource(content, size = 65_536) {
  const bytes = Buffer.from(content);
  async function* blocks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  return () => readCsv(blocks());
}

export async function csvRows(content, size) {
  const batches = [];
  for await (const rows of csvSource(content, size)()) batches.push(rows);
  return batches.flat();
}

export const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16, big end first": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
