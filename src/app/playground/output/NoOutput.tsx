import { ClipboardPaste, SearchX, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { isLargeProject } from "../../../compiler/sizes.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Loading } from "../../ui/Loading.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { EXAMPLES } from "../examples/examples.ts";
import type { Generation } from "../generation.ts";
import { applyFix } from "../problems/problem-actions.ts";
import { replaceCode } from "../replace-code.ts";
import { showPanel, useSession, useSourceLanguage } from "../store.ts";
import { firstError } from "./first-error.ts";
import { type Target, TARGETS } from "./targets.ts";

interface NoOutputProps {
  readonly target: Target;
  readonly generation: Generation;
}

function loadExample(): void {
  const [first] = EXAMPLES;
  if (first)
    replaceCode({ definition: first.definition, tryIt: first.tryIt, lean: true }, first.title);
}

/** Stands in for the output when there is none, and says what to do next. */
export function NoOutput({ target, generation }: NoOutputProps): ReactElement {
  const { status, source, diagnostics } = generation;
  const language = useSourceLanguage();
  const isMain = target === TARGETS[0] && !language;
  const isLarge = isLargeProject(useSession("definition"));
  const example = <Button label="Load an example" variant="outline" onClick={loadExample} />;
  switch (status) {
    case "empty":
      return (
        <EmptyState icon={ClipboardPaste} title="Start with an enum" actions={example}>
          Paste one into the definition, or drop a file on the page. Its class appears here as you
          type.
        </EmptyState>
      );
    case "no-enum": {
      if (language)
        return (
          <EmptyState icon={SearchX} title="No enum in this code">
            Add one, or add the file that declares it: the files work together.
          </EmptyState>
        );
      const fix = diagnostics.find(({ code }) => code === "no-enum")?.fixes[0];
      const action = fix && (
        <Button label={fix.title} variant="primary" onClick={() => applyFix(fix, source)} />
      );
      return (
        <EmptyState icon={SearchX} title="No enum in this code" actions={action ?? example}>
          Add one such as <code>{"enum Size { Small, Large }"}</code>, or an <code>as const</code>{" "}
          object with a type of the same name. A union or a list of strings, or an object of
          constants, can be turned into one.
        </EmptyState>
      );
    }
    case "broken":
      return (
        <EmptyState
          icon={TriangleAlert}
          title={`No ${isMain ? "class" : target.label} yet`}
          actions={
            <Button label="Show problems" variant="outline" onClick={() => showPanel("problems")} />
          }
        >
          <Ticks text={firstError(generation)} />
        </EmptyState>
      );
    default:
      if ((isMain || language) && isLarge) return <Loading>Working through the project…</Loading>;
      return <Loading>{isMain ? "Starting the compiler…" : `Generating ${target.label}…`}</Loading>;
  }
}
