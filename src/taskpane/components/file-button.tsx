import { Button, type ButtonProps } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";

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
