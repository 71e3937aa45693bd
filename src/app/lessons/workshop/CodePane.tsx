import { RotateCcw, Undo2 } from "lucide-react";
import { type ReactElement, type Ref, useState } from "react";
import { Button } from "../../ui/Button.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { TabPanel, Tabs } from "../../ui/Tabs.tsx";
import type { Assignment } from "./assignment.ts";
import { AttemptEditor, type AttemptHandle } from "./AttemptEditor.tsx";
import { GeneratorVersion } from "./GeneratorVersion.tsx";
import { Solution } from "./Solution.tsx";

const TABS = [
  { id: "attempt", label: "Your code" },
  { id: "solution", label: "Solution" },
  { id: "generator", label: "Generator's version" },
];

/** What the generator can start from. Some lessons begin with a class, and have none of it. */
const DEFINITION = /\benum\s+[\w$]+\s*\{|\}\s*as const\b|@collection\b|@valueObject\b/;

interface CodePaneProps {
  readonly assignment: Assignment;
  readonly code: string;
  readonly tab: string;
  readonly editor: Ref<AttemptHandle>;
  readonly onTab: (id: string) => void;
  readonly onChange: (code: string) => void;
  readonly onRun: () => void;
}

export function CodePane(props: CodePaneProps): ReactElement {
  const { assignment, code, tab, editor, onTab, onChange, onRun } = props;
  const { starter, plain = starter, solution } = assignment;
  const [beforeReset, setBeforeReset] = useState<string>();
  const canUndo = beforeReset !== undefined && code === starter;
  const canGenerate = DEFINITION.test(plain) || DEFINITION.test(code);
  const offered = TABS.filter(({ id }) => id !== "generator" || canGenerate || id === tab);
  const tabs = { group: "code", selected: tab };

  function resetOrUndo(): void {
    setBeforeReset(canUndo ? undefined : code);
    onChange(canUndo ? beforeReset : starter);
    onTab("attempt");
  }

  return (
    <Pane
      heading={<Tabs {...tabs} label="Code" tabs={offered} onSelect={onTab} />}
      actions={
        <Button
          label={canUndo ? "Undo reset" : "Reset"}
          icon={canUndo ? Undo2 : RotateCcw}
          variant={canUndo ? "outline" : "quiet"}
          showLabel={canUndo ? "always" : "wide"}
          disabled={code === starter && !canUndo}
          onClick={resetOrUndo}
        />
      }
    >
      <TabPanel {...tabs} id="attempt">
        <AttemptEditor ref={editor} value={code} onChange={onChange} onRun={onRun} />
      </TabPanel>
      <TabPanel {...tabs} id="solution">
        <Solution attempt={code} solution={solution} isShown={tab === "solution"} />
      </TabPanel>
      <TabPanel {...tabs} id="generator">
        {tab === "generator" && <GeneratorVersion attempt={code} plain={plain} />}
      </TabPanel>
    </Pane>
  );
}
