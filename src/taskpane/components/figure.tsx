import type { ReactNode } from "react";
import { type Described, display } from "../../report/pricing/quantities.ts";
import { Unavailable, type Value } from "../../report/value.ts";

/** One result. A missing one is a dash that gives its reason on hover. */
export function Figure({ of, value }: { of: Pick<Described, "kind">; value: Value }): ReactNode {
  const text = display(of, value);
  return value instanceof Unavailable ? <span title={value.reason}>{text}</span> : text;
}
