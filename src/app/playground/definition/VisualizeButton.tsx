import { Binary } from "lucide-react";
import type { ReactElement } from "react";
import type { EnumSummary } from "../../../generator/base/model/result.ts";
import { partAt } from "../../../text/parts.ts";
import { Button } from "../../ui/Button.tsx";
import { session, useGeneration, useSourceLanguage } from "../store.ts";
import { useLineEnd } from "./definition-editing.ts";

async function visualize({ name, span }: EnumSummary): Promise<void> {
  const { openDefinition } = await import("../../flags/open-definition.ts");
  const { definition } = session.getState().state;
  openDefinition(partAt(definition, span.start)?.text ?? definition, name);
}

/** Opens the flag set that the cursor is in or after. Without a flag set it draws nothing. */
export function VisualizeButton(): ReactElement | null {
  const cursor = useLineEnd();
  const enums = useGeneration((generation) => generation.enums);
  const sets = enums.filter(({ flagWidth }) => flagWidth !== undefined);
  const nearest = sets.findLast(({ span }) => span.start <= cursor) ?? sets[0];
  if (useSourceLanguage() || !nearest) return null;
  return (
    <Button
      label="Visualize"
      icon={Binary}
      showLabel="wide"
      title={`Show ${nearest.name} bit by bit`}
      onClick={() => void visualize(nearest)}
    />
  );
}
