import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { EmptyState } from "../ui/EmptyState.tsx";

interface State {
  readonly message?: string;
}

/** Keeps the header usable when a page fails to load or to draw. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <EmptyState
        icon={TriangleAlert}
        title="This page stopped working"
        actions={<Button label="Reload" variant="primary" onClick={() => location.reload()} />}
      >
        <span role="alert">{this.state.message}</span>
      </EmptyState>
    );
  }
}
