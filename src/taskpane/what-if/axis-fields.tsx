import type { ReactNode } from "react";
import { FigureField } from "../components/fields.tsx";
import { Fields } from "../components/layout.tsx";
import { labelOf } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";
import { AXIS_LABELS, type AxisField, displayValue, type ReadAxis, type TypedAxis } from "./axis.ts";

interface AxisFieldsProps {
  readonly axis: ReadAxis;
  readonly typed: TypedAxis | undefined;
  readonly onChange: (typed: TypedAxis) => void;
}

export function AxisFields({ axis: { input, steps, error }, typed, onChange }: AxisFieldsProps): ReactNode {
  const { units } = useWorkspace();
  if (!steps) return null;
  return (
    <div
      role="group"
      aria-label={`Values of ${labelOf(input).toLowerCase()}`}
      style={{ display: "grid", gap: 4 }}
    >
      <strong style={{ fontSize: 12 }}>{labelOf(input)}</strong>
      <Fields>
        {(Object.keys(AXIS_LABELS) as AxisField[]).map((field) => (
          <FigureField
            key={field}
            label={AXIS_LABELS[field]}
            value={typed?.[field] ?? ""}
            decimalMark={input === "servers" ? undefined : units.decimalMark}
            placeholder={field === "list" ? undefined : displayValue(input, steps[field], units)}
            error={error?.argument === field ? error.message : undefined}
            onChange={(text) => onChange({ ...typed, [field]: text })}
          />
        ))}
      </Fields>
    </div>
  );
}
