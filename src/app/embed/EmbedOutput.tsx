import { CircleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { placeInPart } from "../../text/parts.ts";
import type { Generation } from "../playground/generation.ts";
import type { Target } from "../playground/output/targets.ts";
import { EmptyState } from "../ui/EmptyState.tsx";
import { Ticks } from "../ui/Ticks.tsx";
import { FilesEditor } from "./FilesEditor.tsx";

export const GENERATED_PATH = "/embed/generated.ts";

interface EmbedOutputProps {
  readonly generation: Generation;
  readonly target: Target;
}

export function EmbedOutput({ generation, target }: EmbedOutputProps): ReactElement {
  const { source = "", status, output, diagnostics } = generation;
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error && status !== "current") {
    const place = placeInPart(source, error.start) ?? `Line ${error.line}`;
    return (
      <EmptyState icon={CircleAlert} title={`${place} needs mending`}>
        <Ticks text={error.message} />
      </EmptyState>
    );
  }
  return (
    <FilesEditor
      path={target.id === "typescript" ? GENERATED_PATH : `/embed/generated${target.extension}`}
      language={target.language}
      label="Generated code"
      placeholder={status === "loading" ? "Loading the compiler…" : "Write an enum to get a class."}
      readOnly
      value={output?.code ?? ""}
      opening={output?.opening}
    />
  );
}
