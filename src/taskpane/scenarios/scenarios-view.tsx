import type { ReactNode } from "react";
import { useWorkspace } from "../workspace.ts";
import { BrowserBook } from "./browser-book.tsx";
import { ExcelBook } from "./excel-book.tsx";

export default function ScenariosView(): ReactNode {
  return useWorkspace().inExcel ? <ExcelBook /> : <BrowserBook />;
}
