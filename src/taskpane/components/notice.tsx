import { MessageBar, MessageBarBody, type MessageBarIntent } from "@fluentui/react-components";
import type { ReactNode } from "react";

export function Notice({ intent, children }: { intent: MessageBarIntent; children: ReactNode }): ReactNode {
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody style={{ overflowWrap: "anywhere", fontSize: 13, lineHeight: "18px" }}>
        {children}
      </MessageBarBody>
    </MessageBar>
  );
}
