import { CircleAlert } from "lucide-react";
import { type ReactElement, useState } from "react";
import { CodeEditor } from "../editor/index.ts";
import { openingOf } from "../playground/output/opening.ts";
import type { Generated } from "../playground/use-generated.ts";
import { EmptyState } from "../ui/EmptyState.tsx";

export const GENERATED_PATH = "/embed/generated.ts";

interface EmbedOutputProps {
  readonly generated: Generated | undefined;
}

export function EmbedOutput({ generated }: EmbedOutputProps): ReactElement {
  // One id for good, so the editor scrolls to the class once and then keeps the reader's place.
  const [id] = useState(() => Symbol());
  const error = generated?.diagnostics.find(({ severity }) => severity === "error");
  if (error && generated?.code === undefined) {
    return (
      <EmptyState icon={CircleAlert} title={`Line ${error.line} needs mending`}>
        {error.message}
      </EmptyState>
    );
  }
  return (
    <CodeEditor
      path={GENERATED_PATH}
      label="Generated code"
      placeholder="Loading the compiler…"
      readOnly
      value={generated?.code ?? ""}
      opening={generated && { id, offset: openingOf(generated, undefined).offset }}
    />
  );
}
