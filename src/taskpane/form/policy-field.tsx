import type { ReactNode } from "react";
import { orInputError } from "../../input/input-error.ts";
import { TERMS } from "../../input/plan/terms.ts";
import type { Policy } from "../../model/scenario.ts";
import { RadioField } from "../components/fields.tsx";

const OPTIONS = [
  { value: "PR", label: "Yes" },
  { value: "NP", label: "No" },
] as const;

export function PolicyField({
  value,
  onChange,
}: {
  value: string;
  onChange: (policy: Policy) => void;
}): ReactNode {
  const chosen = orInputError(() => TERMS.policy.read(value));
  return (
    <RadioField
      label="Pre-emption"
      hint="pausing a service"
      value={OPTIONS.find((option) => option.value === chosen)?.value}
      options={OPTIONS}
      onChange={onChange}
    />
  );
}
