import type { ReactNode } from "react";
import { Badge } from "../../ui/Badge.tsx";
import { useProblems } from "../store.ts";

export function ProblemCount(): ReactNode {
  const { problems } = useProblems();
  const worst = problems[0]?.severity;
  return worst && <Badge tone={worst === "notice" ? "neutral" : worst}>{problems.length}</Badge>;
}
