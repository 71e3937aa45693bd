import { type ReactElement, useEffect } from "react";
import { Console } from "../../console/index.ts";
import { CodeEditor } from "../../editor/index.ts";
import { Splitter } from "../../ui/Splitter.tsx";
import { useScreen } from "../../ui/screen.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { runs, updateSession, useGeneration, useLoadCount, useSession } from "../store.ts";
import { GENERATED_PATH, TRY_PATH } from "../workspace.ts";
import { runTryIt } from "./run-try-it.ts";
import { NOTHING_GENERATED, tryCode } from "./try-code.ts";
import { useWholeApi } from "./use-whole-api.ts";

/** The editors handle the shortcut themselves; this covers the rest of the page. */
function runOnShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  if (event.target instanceof HTMLAnchorElement) return;
  event.preventDefault();
  runTryIt();
}

export function TryIt(): ReactElement {
  const stored = useSession("tryIt");
  const definition = useSession("definition");
  const loadCount = useLoadCount();
  const { status, output, extent } = useGeneration();
  const isUpright = useScreen() === "upright";
  const generated = status === "loading" ? undefined : (output ?? NOTHING_GENERATED);
  const isLean = extent.lean && !output?.repository;
  useWholeApi(TRY_PATH, GENERATED_PATH, isLean ? output?.source : undefined);

  useEffect(() => {
    window.addEventListener("keydown", runOnShortcut);
    return () => window.removeEventListener("keydown", runOnShortcut);
  }, []);

  return (
    <Splitter
      label="Resize the console"
      direction={isUpright ? "column" : "row"}
      initialPercent={56}
      look="line"
    >
      <CodeEditor
        key={loadCount}
        path={TRY_PATH}
        label="Try it"
        placeholder='Import from "./generated", then press Run.'
        value={tryCode({ definition, tryIt: stored }, EXAMPLES, generated)}
        onChange={(tryIt) => updateSession({ tryIt })}
        onRun={runTryIt}
      />
      <Console store={runs} texts={[definition, stored]} />
    </Splitter>
  );
}
