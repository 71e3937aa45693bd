import { Play, SquareArrowOutUpRight } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { compiler } from "../../compiler/client.ts";
import { compileFile } from "../console/compile-file.ts";
import { Console, createRunStore } from "../console/index.ts";
import { CodeEditor } from "../editor/index.ts";
import { EXAMPLES } from "../playground/examples/examples.ts";
import { extentOf } from "../playground/extent.ts";
import type { Generated } from "../playground/try-it/starter-code.ts";
import { tryCode } from "../playground/try-it/try-code.ts";
import { useWholeApi } from "../playground/try-it/use-whole-api.ts";
import { useGenerated } from "../playground/use-generated.ts";
import type { PlaygroundState } from "../share/index.ts";
import { writeLink } from "../share/link.ts";
import { Button } from "../ui/Button.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { Pane } from "../ui/Pane.tsx";
import { Splitter } from "../ui/Splitter.tsx";
import { TabPanel, Tabs } from "../ui/Tabs.tsx";
import { useSmallScreen } from "../ui/screen.ts";
import { PLAYGROUND_FORMAT } from "./embed-link.ts";
import styles from "./embed.module.css";
import { EmbedOutput, GENERATED_PATH } from "./EmbedOutput.tsx";

const DEFINITION_PATH = "/embed/definition.ts";
const TRY_PATH = "/embed/try.ts";

const TABS = [
  { id: "definition", label: "Definition" },
  { id: "output", label: "Generated" },
  { id: "try", label: "Try it" },
];

async function generate(state: PlaygroundState, known: Generated | undefined): Promise<Generated> {
  compiler.setFile(DEFINITION_PATH, state.definition);
  const params = { path: DEFINITION_PATH, ...extentOf(state, known) };
  const result = await compiler.request("generate", params, "run");
  if (result?.code === undefined) throw new Error("Fix the definition first.");
  return { ...result, source: state.definition, code: result.code };
}

/** A small playground that stores nothing, and runs code only on Run. */
export function Embed({ initial }: { readonly initial: PlaygroundState }): ReactElement {
  const [state, setState] = useState(initial);
  const [chosen, setChosen] = useState("definition");
  const [runs] = useState(() => createRunStore());
  const isSmall = useSmallScreen();
  const [usedBy, setUsedBy] = useState(initial.tryIt);
  const { lean } = state;
  const generated = useGenerated(DEFINITION_PATH, state.definition, lean ? { lean, usedBy } : {});
  const href = useMemo(() => writeLink(PLAYGROUND_FORMAT, state), [state]);
  const output = generated?.code === undefined ? undefined : { ...generated, code: generated.code };
  const tryIt = tryCode(state, EXAMPLES, output);
  // Try it may show code that was written for the output, which in turn has what that code uses.
  if (output && usedBy !== tryIt) setUsedBy(tryIt);
  useWholeApi(TRY_PATH, GENERATED_PATH, lean && output ? output.source : undefined);
  const texts = [state.definition, state.tryIt];
  useEffect(() => () => runs.getState().stop(), [runs]);

  function run(): void {
    setChosen("try");
    void runs.getState().run(async () => {
      // The first output says which code Try it shows, and the second has that code's parts.
      const result = await generate(state, await generate(state, output));
      compiler.setFile(GENERATED_PATH, result.code);
      return compileFile(TRY_PATH, tryCode(state, EXAMPLES, result));
    }, texts);
  }

  const definition = (
    <CodeEditor
      path={DEFINITION_PATH}
      label="Definition"
      value={state.definition}
      diagnostics={generated?.source === state.definition ? generated.diagnostics : undefined}
      onChange={(text) => setState((now) => ({ ...now, definition: text }))}
      onRun={run}
    />
  );
  const tabs = {
    group: "embed",
    selected: !isSmall && chosen === "definition" ? "output" : chosen,
  };
  const tabbed = (
    <Pane
      heading={
        <Tabs {...tabs} label="Panes" tabs={TABS.slice(isSmall ? 0 : 1)} onSelect={setChosen} />
      }
      actions={
        <>
          <LinkButton
            label="Open in Enumsmith"
            icon={SquareArrowOutUpRight}
            showLabel="wide"
            href={href}
            target="_blank"
          />
          <Button label="Run" icon={Play} variant="primary" onClick={run} />
        </>
      }
    >
      {isSmall && (
        <TabPanel {...tabs} id="definition">
          {definition}
        </TabPanel>
      )}
      <TabPanel {...tabs} id="output">
        <EmbedOutput generated={generated} />
      </TabPanel>
      <TabPanel {...tabs} id="try">
        <Splitter label="Resize the console" direction="column" initialPercent={52} look="line">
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
  );

  return (
    <div className={styles.embed}>
      <h1 className="visually-hidden">Enumsmith example</h1>
      {isSmall ? (
        tabbed
      ) : (
        <Splitter label="Resize the editors" direction="row" initialPercent={48}>
          <Pane heading="Definition">{definition}</Pane>
          {tabbed}
        </Splitter>
      )}
    </div>
  );
}
