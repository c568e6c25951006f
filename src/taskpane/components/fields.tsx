import {
  Button,
  type ButtonProps,
  Field,
  Input,
  Radio,
  RadioGroup,
  Select,
} from "@fluentui/react-components";
import { type ClipboardEvent, type ReactNode, useRef } from "react";
import { type DecimalMark, readsEitherWay } from "../../input/typed-text.ts";

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  /** Shown inside the box, before the value. */
  readonly symbol?: string;
  readonly hint?: string;
  readonly error?: string;
  readonly warning?: string;
  readonly placeholder?: string;
  readonly onBlur?: () => void;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, onChange, symbol, hint, error, warning, ...input } = props;
  // A box of one line would join pasted lines with spaces, and 100 over 200 would read as 100 200.
  const paste = (event: ClipboardEvent<HTMLInputElement>): void => {
    const lines = event.clipboardData
      .getData("text")
      .trim()
      .split(/[\t\r\n]+/);
    if (lines.length < 2) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    onChange(value.slice(0, selectionStart ?? 0) + lines.join("; ") + value.slice(selectionEnd ?? 0));
  };
  return (
    <Field
      label={label}
      size="small"
      hint={error ? undefined : hint}
      validationState={error ? "error" : warning ? "warning" : "none"}
      validationMessage={[error, warning].filter(Boolean).join(" ") || undefined}
      style={{ overflowWrap: "anywhere" }}
    >
      <Input
        {...input}
        size="medium"
        onChange={(_, data) => onChange(data.value)}
        onPaste={paste}
        contentBefore={
          symbol
            ? { children: symbol, style: { fontSize: 12, fontStyle: "italic", minWidth: 16 } }
            : undefined
        }
        autoComplete="off"
        spellCheck={false}
        style={{ minWidth: 0 }}
      />
    </Field>
  );
}

interface FigureFieldProps extends Omit<TextFieldProps, "warning"> {
  /** Undefined for a whole number, in which either mark groups digits. */
  readonly decimalMark: DecimalMark | undefined;
}

/** Results are written with a point, so where a point groups digits, one that is typed back may not be itself. */
export function FigureField({ decimalMark, ...field }: FigureFieldProps): ReactNode {
  const numbers = decimalMark === "," ? field.value.match(/\d[\d.,:]*\d/g) : null;
  const doubtful = numbers?.find((number) => /^\d+\.\d+$/.test(number) && readsEitherWay(number));
  const warning =
    doubtful &&
    `${doubtful} is read as ${doubtful.replace(".", "")}. For a decimal, type ${doubtful.replace(".", ",")}.`;
  return <TextField {...field} warning={warning} />;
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

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>): ReactNode {
  const { label, value, options, onChange, hint, error } = props;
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
  "options" | "onChange" | "hint" | "error"
> {
  readonly label?: string;
  /** For screen readers, where the options need no label. */
  readonly name?: string;
  readonly value: Value | undefined;
}

/** A few options, all in sight. */
export function RadioField<Value extends string>(props: RadioFieldProps<Value>): ReactNode {
  const { label, name, value, options, onChange, hint, error } = props;
  return (
    <Field label={label} size="small" hint={error ? undefined : hint} validationMessage={error}>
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

interface FileButtonProps extends Pick<ButtonProps, "appearance" | "children"> {
  /** Names the file for screen readers. */
  readonly label: string;
  readonly accept: string;
  readonly onFile: (file: File) => void;
}

export function FileButton({ label, accept, onFile, ...button }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        accept={accept}
        aria-label={label}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // Otherwise choosing the same file again, once corrected, would change nothing.
          target.value = "";
        }}
      />
    </>
  );
}
