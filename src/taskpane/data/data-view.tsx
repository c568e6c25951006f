import type { ReactNode } from "react";

export default function DataView(): ReactNode {
  return null;
}
