import type { ReactNode } from "react";
import { orInputError } from "../../input/input-error.ts";
import { TERMS } from "../../input/plan/terms.ts";
import type { Policy } from "../../model/inputs.ts";
import { RadioField } from "../components/fields.tsx";
import { labelOf } from "./fields.ts";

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
      label={labelOf("policy")}
      hint="pausing a service"
      value={OPTIONS.find((option) => option.value === chosen)?.value}
      options={OPTIONS}
      onChange={onChange}
    />
  );
}
