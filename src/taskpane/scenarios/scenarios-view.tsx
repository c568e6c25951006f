import type { ReactNode } from "react";

export default function ScenariosView(): ReactNode {
  return null;
}
