import { type BookContents, booksInFile } from "../../sheets/scenario-book/file.ts";

/** The scenarios in an .xlsx file. Throws an InputError. */
export function readBookFile(file: File): Promise<BookContents> {
  return booksInFile(file, async (...wanted) => {
    const { readWorkbook } = await import(
      /* webpackChunkName: "xlsx-reader" */ "../../xlsx/read-workbook.ts"
    );
    return readWorkbook(new Uint8Array(await file.arrayBuffer()), ...wanted);
  });
}
