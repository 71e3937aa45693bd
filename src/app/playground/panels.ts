import type { ComponentType } from "react";
import type { PanelTab } from "../share/index.ts";
import { Changes } from "./changes/Changes.tsx";
import { Compare } from "./compare/Compare.tsx";
import { DecisionsPanel } from "./decisions/DecisionsPanel.tsx";
import { DiagramPanel } from "./diagram/DiagramPanel.tsx";
import { typescriptOnly } from "./import/typescript-only.tsx";
import { Members } from "./members/Members.tsx";
import { ProblemCount } from "./problems/ProblemCount.tsx";
import { Problems } from "./problems/Problems.tsx";
import { RunButton } from "./try-it/RunButton.tsx";
import { TryIt } from "./try-it/TryIt.tsx";
import { Verify } from "./verify/Verify.tsx";
import { VerifyButton } from "./verify/VerifyButton.tsx";

export interface ViewProps {
  /** A view stays mounted while another tab is open, and should do no work then. */
  readonly isShown: boolean;
}

export interface Panel {
  readonly id: PanelTab;
  readonly label: string;
  readonly View: ComponentType<ViewProps>;
  /** Drawn in the tab, after the label. */
  readonly Badge?: ComponentType;
  /** Drawn in the bar while the tab is open. */
  readonly Actions?: ComponentType;
}

/** The tabs of the bottom panel. */
export const PANELS: readonly [Panel, ...Panel[]] = [
  typescriptOnly({ id: "try", label: "Try it", View: TryIt, Actions: RunButton }, "run it here"),
  typescriptOnly({ id: "members", label: "Members", View: Members }, "see each member’s answers"),
  { id: "decisions", label: "Decisions", View: DecisionsPanel },
  typescriptOnly({ id: "diagram", label: "Diagram", View: DiagramPanel }, "draw its states"),
  typescriptOnly({ id: "changes", label: "Changes", View: Changes }, "see each rewrite"),
  typescriptOnly(
    { id: "verify", label: "Verify", View: Verify, Actions: VerifyButton },
    "run it before and after",
  ),
  typescriptOnly(
    { id: "compare", label: "Compare", View: Compare },
    "compare it with an earlier version",
  ),
  { id: "problems", label: "Problems", View: Problems, Badge: ProblemCount },
];

/** A link may name a tab that this version lacks; it gets the first. */
export function findPanel(id: string): Panel {
  return PANELS.find((panel) => panel.id === id) ?? PANELS[0];
}
