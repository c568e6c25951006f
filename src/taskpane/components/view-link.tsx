import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useWorkspace, type ViewName } from "../workspace.ts";

/** Words in a sentence that lead to another view. */
export function ViewLink({ to, children }: { to: ViewName; children: string }): ReactNode {
  const { show } = useWorkspace();
  return (
    <Link inline onClick={() => show(to)} style={{ fontSize: "inherit" }}>
      {children}
    </Link>
  );
}
