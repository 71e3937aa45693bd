import { Play } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { compiler } from "../../compiler/client.ts";
import { compileFile } from "../console/compile-file.ts";
import { Console, createRunStore } from "../console/index.ts";
import { CodeEditor, type Opening } from "../editor/index.ts";
import { EXAMPLES } from "../playground/examples/examples.ts";
import { editorLanguage } from "../playground/files/language-of.ts";
import type { Output } from "../playground/generation.ts";
import { sourceLanguage } from "../playground/import/source-language.ts";
import { findTarget } from "../playground/output/targets.ts";
import { tryCode } from "../playground/try-it/try-code.ts";
import { useWholeApi } from "../playground/try-it/use-whole-api.ts";
import { realBrowser } from "../share/browser.ts";
import type { PlaygroundState, StateFormat } from "../share/index.ts";
import { writeLink } from "../share/link.ts";
import { OpenInSite } from "../share/OpenInSite.tsx";
import { HeaderActions } from "../shell/HeaderActions.tsx";
import { Button } from "../ui/Button.tsx";
import { Pane } from "../ui/Pane.tsx";
import { Splitter } from "../ui/Splitter.tsx";
import { TabPanel, Tabs } from "../ui/Tabs.tsx";
import { useNarrowColumn } from "../ui/screen.ts";
import { EmbedOutput, GENERATED_PATH } from "./EmbedOutput.tsx";
import { FilesEditor } from "./FilesEditor.tsx";
import { canRun, DEFINITION_PATH, generate, useOutput } from "./use-output.ts";

const TRY_PATH = "/embed/try.ts";

const TABS = [
  { id: "output", label: "Generated" },
  { id: "try", label: "Try it" },
];

async function outputToRun(state: PlaygroundState, known: Output | undefined): Promise<Output> {
  const { status, output } = (await generate(state, known, "run")) ?? {};
  if (status !== "current" || !output) throw new Error("Fix the definition first.");
  return output;
}

/** A pane of a few lines would show only the comment above the first enum. */
function openingAtEnum(source: string): Opening {
  return { id: Symbol(), offset: Math.max(0, source.search(/^[a-z ]*\benum /m)) };
}

interface EmbedProps {
  readonly format: StateFormat<PlaygroundState>;
  readonly initial: PlaygroundState;
}

/** A small playground that shows a definition with its output, and runs code only on Run. */
export function Embed({ format, initial }: EmbedProps): ReactElement {
  const [state, setState] = useState(initial);
  const [chosen, setChosen] = useState("output");
  const [runs] = useState(() => createRunStore());
  const [opening] = useState(() => openingAtEnum(initial.definition));
  const isStacked = useNarrowColumn();
  const generation = useOutput(state);
  const { output } = generation;
  const hash = useMemo(() => writeLink(format, state), [format, state]);
  const isRunnable = canRun(state);
  const tryIt = isRunnable ? tryCode(state, EXAMPLES, output) : "";
  useWholeApi(TRY_PATH, GENERATED_PATH, isRunnable && state.lean ? output?.source : undefined);
  const texts = [state.definition, state.tryIt];
  useEffect(() => () => runs.getState().stop(), [runs]);
  // The editor of one generated file leaves the others out of the workspace, and Try it needs all.
  useEffect(() => {
    if (isRunnable && output) compiler.setFile(GENERATED_PATH, output.code);
  }, [isRunnable, output]);

  function run(): void {
    if (!isRunnable) return;
    setChosen("try");
    void runs.getState().run(async () => {
      // The first output says which code Try it shows, and the second has that code's parts.
      const result = await outputToRun(state, await outputToRun(state, output));
      compiler.setFile(GENERATED_PATH, result.code);
      return compileFile(TRY_PATH, tryCode(state, EXAMPLES, result));
    }, texts);
  }

  const target = findTarget(state.target);
  const generated = <EmbedOutput generation={generation} target={target} />;
  const tabs = { group: "embed", selected: chosen };
  const stackedPercent = isRunnable && chosen === "try" ? 25 : 42;
  return (
    <>
      <h1 className="visually-hidden">Enumsmith example</h1>
      <HeaderActions>
        <OpenInSite url={hash && realBrowser.urlFor(hash)} />
      </HeaderActions>
      <Splitter
        label="Resize the editors"
        direction={isStacked ? "column" : "row"}
        initialPercent={isStacked ? stackedPercent : 48}
      >
        <Pane heading="Definition">
          <FilesEditor
            path={DEFINITION_PATH}
            label="Definition"
            language={editorLanguage(sourceLanguage(state))}
            value={state.definition}
            opening={opening}
            diagnostics={
              generation.source === state.definition ? generation.diagnostics : undefined
            }
            onChange={(text) => setState((now) => ({ ...now, definition: text }))}
            onRun={run}
          />
        </Pane>
        {isRunnable ? (
          <Pane
            heading={<Tabs {...tabs} label="Panes" tabs={TABS} onSelect={setChosen} />}
            actions={<Button label="Run" icon={Play} variant="primary" onClick={run} />}
          >
            <TabPanel {...tabs} id="output">
              {generated}
            </TabPanel>
            <TabPanel {...tabs} id="try">
              <Splitter
                label="Resize the console"
                direction="column"
                initialPercent={52}
                look="line"
              >
                <CodeEditor
                  path={TRY_PATH}
                  label="Try it"
                  value={tryIt}
                  onChange={(text) => setState((now) => ({ ...now, tryIt: text }))}
                  onRun={run}
                />
                <Console store={runs} texts={texts} />
              </Splitter>
            </TabPanel>
          </Pane>
        ) : (
          <Pane heading={`Generated ${target.label}`}>{generated}</Pane>
        )}
      </Splitter>
    </>
  );
}
