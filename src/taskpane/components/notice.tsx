import {
  Button,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import { Component, type ReactNode } from "react";

interface NoticeProps {
  readonly intent: MessageBarIntent;
  readonly children: ReactNode;
  readonly onDismiss?: () => void;
}

export function Notice({ intent, children, onDismiss }: NoticeProps): ReactNode {
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody style={{ overflowWrap: "anywhere", fontSize: 13, lineHeight: "18px" }}>
        {children}
      </MessageBarBody>
      {onDismiss && (
        <MessageBarActions
          containerAction={
            <Button
              aria-label="Dismiss"
              appearance="transparent"
              size="small"
              icon={<DismissRegular />}
              onClick={onDismiss}
            />
          }
        />
      )}
    </MessageBar>
  );
}

/** Keeps a view that fails, say because its code could not be fetched, from blanking the whole pane. */
export class Fallback extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Notice intent="error">
        This view stopped. Reload the pane; your inputs are kept. ({this.state.failure})
      </Notice>
    );
  }
}
