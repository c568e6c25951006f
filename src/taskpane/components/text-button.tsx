import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";

interface TextButtonProps {
  readonly onClick: () => void;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

/** Words in a sentence that do something. */
export function TextButton(props: TextButtonProps): ReactNode {
  return <Link inline style={{ fontSize: "inherit" }} {...props} />;
}
