import { CircleX, Download, Workflow } from "lucide-react";
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from "react";
import type { StateMachine } from "../../../generator/features/visualize/state-machine.ts";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { downloadText } from "../../ui/download.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Loading } from "../../ui/Loading.tsx";
import { useScreen } from "../../ui/screen.ts";
import { NothingGenerated } from "../NothingGenerated.tsx";
import { useGeneration } from "../store.ts";
import styles from "./diagram.module.css";
import { layOut, MAX_ARROWS, MAX_STATES } from "./layout.ts";
import { withMarks } from "./marks.ts";
import { toMermaid } from "./mermaid.ts";
import { Picture } from "./Picture.tsx";
import { useMachines } from "./use-machines.ts";
import { sentenceOf, summaryOf } from "./wording.ts";

function titleOf(machine: StateMachine): string {
  return `${machine.enum}: ${machine.origin}`;
}

export default function StateDiagram(): ReactElement {
  const status = useGeneration((generation) => generation.status);
  const found = useMachines();
  const [chosen, choose] = useState(0);
  const machine = found?.machines[chosen] ?? found?.machines[0];
  const isStale = status === "broken" && machine !== undefined;
  if (status !== "current" && status !== "loading" && !isStale)
    return <NothingGenerated icon={Workflow} title="No states to draw" />;
  if (!found) return <Loading>Reading the states…</Loading>;
  if (found.failure !== undefined)
    return (
      <EmptyState icon={CircleX} title="The states could not be read">
        {found.failure}
      </EmptyState>
    );
  if (!machine)
    return (
      <EmptyState icon={Workflow} title="No member leads to another">
        Add a table that says what may follow each member, such as a{" "}
        <code>{"Record<Status, Status[]>"}</code>, and it is drawn here.
      </EmptyState>
    );
  return (
    <>
      {isStale && (
        <p className={styles.stale}>Stale. These are the states of the last good output.</p>
      )}
      <Machine machine={machine}>
        {found.machines.length === 1 ? (
          <code>{titleOf(machine)}</code>
        ) : (
          <select
            aria-label="Table to draw"
            value={found.machines.indexOf(machine)}
            onChange={({ target }) => choose(Number(target.value))}
          >
            {found.machines.map((each, at) => (
              <option key={at} value={at}>
                {titleOf(each)}
              </option>
            ))}
          </select>
        )}
      </Machine>
    </>
  );
}

interface MachineProps {
  readonly machine: StateMachine;
  /** What names it, or chooses another. */
  readonly children: ReactNode;
}

function Machine({ machine, children }: MachineProps): ReactElement {
  const direction = useScreen() === "upright" ? "TB" : "LR";
  const marked = useMemo(() => withMarks(machine), [machine]);
  const drawing = useMemo(() => layOut(marked, direction), [marked, direction]);
  const summary = summaryOf(marked);
  const picture = useRef<SVGSVGElement>(null);

  function download(): void {
    const copy = picture.current!.cloneNode(true) as SVGSVGElement;
    copy.removeAttribute("style");
    for (const each of [copy, ...copy.querySelectorAll("[class]")]) each.removeAttribute("class");
    downloadText(`${machine.enum}.svg`, new XMLSerializer().serializeToString(copy));
  }

  return (
    <div className={styles.machine}>
      <div className={styles.scroller} role="group" aria-label="State diagram" tabIndex={0}>
        {drawing ? (
          <Picture
            ref={picture}
            drawing={drawing}
            description={`${titleOf(machine)}. ${summary}`}
          />
        ) : (
          <p>
            No picture is drawn of more than {MAX_STATES} states or {MAX_ARROWS} arrows.
          </p>
        )}
      </div>
      <div className={styles.words}>
        {children}
        <p>{summary}</p>
        <div className={styles.actions}>
          <CopyButton label="Copy Mermaid" variant="outline" text={toMermaid(marked)} />
          <Button
            label="Save SVG"
            variant="outline"
            icon={Download}
            disabled={!drawing}
            onClick={download}
          />
        </div>
        <details open={!drawing}>
          <summary>As text</summary>
          <ul>
            {marked.states.map((state, at) => (
              <li key={at}>{sentenceOf(state, marked)}</li>
            ))}
          </ul>
        </details>
      </div>
    </div>
  );
}
