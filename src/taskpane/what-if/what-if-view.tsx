import type { ReactNode } from "react";

export default function WhatIfView(): ReactNode {
  return null;
}
