import type { ReactNode } from "react";
import { useWorkspace, type ViewName } from "../workspace.ts";
import { TextButton } from "./text-button.tsx";

/** Words in a sentence that lead to another view. */
export function ViewLink({ to, children }: { to: ViewName; children: string }): ReactNode {
  const { show } = useWorkspace();
  return <TextButton onClick={() => show(to)}>{children}</TextButton>;
}
