import { Component, type ReactNode } from "react";
import { Notice } from "./notice.tsx";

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
