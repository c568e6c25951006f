import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  /** Shown inside the box, before the value. */
  readonly symbol?: string;
  readonly hint?: string;
  readonly error?: string;
  readonly placeholder?: string;
  readonly onBlur?: () => void;
}

/** Numbers are typed as text too, so that "0,45" and "45%" reach the readers as they are. */
export function TextField({
  label,
  value,
  onChange,
  symbol,
  hint,
  error,
  placeholder,
  onBlur,
}: TextFieldProps): ReactNode {
  return (
    <Field
      label={label}
      size="small"
      hint={error ? undefined : hint}
      validationMessage={error}
      style={{ overflowWrap: "anywhere" }}
    >
      <Input
        size="medium"
        value={value}
        onChange={(_, data) => onChange(data.value)}
        contentBefore={
          symbol
            ? { children: symbol, style: { fontSize: 12, fontStyle: "italic", minWidth: 16 } }
            : undefined
        }
        placeholder={placeholder}
        onBlur={onBlur}
        autoComplete="off"
        spellCheck={false}
        style={{ minWidth: 0 }}
      />
    </Field>
  );
}

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

interface ChoiceFieldProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly hint?: string;
  readonly error?: string;
}

export function ChoiceField<Value extends string>({
  label,
  value,
  options,
  onChange,
  hint,
  error,
}: ChoiceFieldProps<Value>): ReactNode {
  return (
    <Field label={label} size="small" hint={error ? undefined : hint} validationMessage={error}>
      <Select
        size="medium"
        value={value}
        onChange={(_, data) => onChange(data.value as Value)}
        select={{ style: { width: "100%" } }}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface RadioFieldProps<Value extends string> extends Pick<
  ChoiceFieldProps<Value>,
  "options" | "onChange" | "hint"
> {
  readonly label?: string;
  /** For screen readers, where the options need no label. */
  readonly name?: string;
  readonly value: Value | undefined;
}

/** A few options, all in sight. */
export function RadioField<Value extends string>({
  label,
  name,
  value,
  options,
  onChange,
  hint,
}: RadioFieldProps<Value>): ReactNode {
  return (
    <Field label={label} size="small" hint={hint}>
      <RadioGroup
        layout="horizontal"
        aria-label={name}
        value={value ?? ""}
        onChange={(_, data) => onChange(data.value as Value)}
        style={{ marginLeft: -8, flexWrap: "wrap" }}
      >
        {options.map((option) => (
          <Radio
            key={option.value}
            value={option.value}
            label={{
              children: option.label,
              style: { paddingLeft: 0, paddingRight: 0, fontSize: label ? undefined : 12 },
            }}
          />
        ))}
      </RadioGroup>
    </Field>
  );
}
