import type { LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { EmptyState } from "../ui/EmptyState.tsx";
import { useGeneration } from "./store.ts";

interface NothingGeneratedProps {
  readonly icon: LucideIcon;
  readonly title: string;
}

/** Stands in for a view of the output while there is none. */
export function NothingGenerated(props: NothingGeneratedProps): ReactElement {
  const isBroken = useGeneration(({ status }) => status === "broken");
  return (
    <EmptyState {...props}>
      {isBroken
        ? "Fix the definition first. Problems says what is wrong."
        : "Add an enum to the definition first."}
    </EmptyState>
  );
}
