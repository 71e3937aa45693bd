import { ListChecks, Play, Square } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useStore } from "zustand";
import type { Span } from "../../../generator/base/model/result.ts";
import { Console, createRunStore } from "../../console/index.ts";
import { compileFile } from "../../console/compile-file.ts";
import type { Session } from "../../share/index.ts";
import { Button } from "../../ui/Button.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { useScreen } from "../../ui/screen.ts";
import { Splitter } from "../../ui/Splitter.tsx";
import { TabPanel, Tabs } from "../../ui/Tabs.tsx";
import { type Assignment, ATTEMPT_PATH } from "./assignment.ts";
import type { AttemptHandle } from "./AttemptEditor.tsx";
import type { Attempt } from "./attempts.ts";
import { CodePane } from "./CodePane.tsx";
import { Goals } from "./Goals.tsx";
import { useCheck } from "./use-check.ts";
import styles from "./workshop.module.css";

const TABS = [
  { id: "goals", label: "Goals" },
  { id: "output", label: "Output" },
];

export interface BenchProps {
  readonly assignment: Assignment;
  readonly session: Session<Attempt>;
  /** Offered once every goal is met. */
  readonly next?: ReactNode;
  /** Called when the reader's own attempt passes, and not for one from a link. */
  readonly onPassed?: () => void;
}

/** The editor and the results for one piece of code. Only Run and Check run it. */
export function Bench({ assignment, session, next, onPassed }: BenchProps): ReactElement {
  const code = useStore(session, ({ state }) => state.code);
  const editor = useRef<AttemptHandle>(null);
  const [codeTab, setCodeTab] = useState("attempt");
  const [resultTab, setResultTab] = useState("goals");
  const [runs] = useState(() => createRunStore());
  const isRunning = useStore(runs, ({ status }) => status.kind === "running");
  const [checking, check] = useCheck(assignment, () => {
    if (session.getState().source === "draft") onPassed?.();
  });
  useEffect(() => () => runs.getState().stop(), [runs]);

  function run(): void {
    setResultTab("output");
    const latest = session.getState().state.code;
    void runs.getState().run(() => compileFile(ATTEMPT_PATH, latest), [latest]);
  }

  function goTo(span: Span): void {
    // A hidden editor cannot take the focus.
    flushSync(() => setCodeTab("attempt"));
    editor.current?.select(span);
  }

  const direction = useScreen() === "sideways" ? "row" : "column";
  const tabs = { group: "results", selected: resultTab };
  return (
    <Splitter
      label="Resize the results"
      direction={direction}
      initialPercent={direction === "row" ? 54 : 60}
    >
      <CodePane
        assignment={assignment}
        code={code}
        tab={codeTab}
        editor={editor}
        onTab={setCodeTab}
        onChange={(text) => session.getState().update({ code: text })}
        onRun={run}
      />
      <Pane
        heading={<Tabs {...tabs} label="Results" tabs={TABS} onSelect={setResultTab} />}
        actions={
          <div className={styles.buttons}>
            {isRunning && (
              <Button label="Stop" icon={Square} showLabel="wide" onClick={runs.getState().stop} />
            )}
            <Button label="Run" icon={Play} variant="outline" onClick={run} />
            <Button
              label="Check"
              icon={ListChecks}
              variant="primary"
              onClick={() => {
                setResultTab("goals");
                void check(code);
              }}
            />
          </div>
        }
      >
        <TabPanel {...tabs} id="goals">
          <Goals
            titles={assignment.goals}
            checking={checking}
            code={code}
            next={next}
            onGoTo={goTo}
          />
        </TabPanel>
        <TabPanel {...tabs} id="output">
          <Console store={runs} texts={[code]} />
        </TabPanel>
      </Pane>
    </Splitter>
  );
}
