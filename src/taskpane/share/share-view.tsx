import type { ReactNode } from "react";

export default function ShareView(): ReactNode {
  return null;
}
