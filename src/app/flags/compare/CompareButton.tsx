import { Columns2 } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { session, updateSession, useOther, useVisiblePane } from "../store.ts";

/** A comparison starts from a copy, so that it also shows what the next edits change. */
export function CompareButton(): ReactElement {
  const isComparing = useOther() !== undefined;
  const toggle = (): void => {
    updateSession({ other: isComparing ? undefined : session.getState().state.value });
    if (!isComparing) useVisiblePane.setState("compare", true);
  };
  return (
    <Button
      label={isComparing ? "Stop comparing" : "Compare"}
      icon={Columns2}
      showLabel={isComparing ? "wide" : "always"}
      onClick={toggle}
    />
  );
}
