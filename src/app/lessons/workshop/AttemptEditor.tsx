import {
  type ReactElement,
  type Ref,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { compiler } from "../../../compiler/client.ts";
import { partPath } from "../../../compiler/workspace-paths.ts";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import { type Part, splitFiles } from "../../../text/joined-text.ts";
import { areWellNamed, partAt, partsOf } from "../../../text/parts.ts";
import { moved } from "../../../text/spans.ts";
import { watchCompilerErrors } from "../../editor/compiler-errors.ts";
import { CodeEditor, type CodeEditorHandle } from "../../editor/index.ts";
import { shownText, withPasted, withText } from "../../playground/files/edit-files.ts";
import { languageOf } from "../../playground/files/language-of.ts";
import { Badge } from "../../ui/Badge.tsx";
import { TabPanel, Tabs } from "../../ui/Tabs.tsx";
import { ATTEMPT_PATH } from "./assignment.ts";
import styles from "./workshop.module.css";

/** Spans are those of the whole text. */
export type AttemptHandle = Pick<CodeEditorHandle, "select">;

interface AttemptEditorProps {
  readonly value: string;
  readonly ref: Ref<AttemptHandle>;
  readonly onChange: (code: string) => void;
  readonly onRun: () => void;
}

/** One editor, or a tab for each file. Names that are wrong can be mended only in the whole text. */
export function AttemptEditor({ ref, ...props }: AttemptEditorProps): ReactElement {
  const parts = partsOf(props.value);
  if (parts && areWellNamed(parts)) return <FileEditors {...props} ref={ref} parts={parts} />;
  return (
    <CodeEditor
      {...props}
      ref={ref as Ref<CodeEditorHandle>}
      path={ATTEMPT_PATH}
      label="Your code"
    />
  );
}

function FileEditors(
  props: AttemptEditorProps & { readonly parts: readonly Part[] },
): ReactElement {
  const { value, parts, ref, onChange, onRun } = props;
  // The last is on show. The others keep their editors, and so what can be undone in them.
  const [visited, setVisited] = useState<readonly string[]>([]);
  const [pasteCount, setPasteCount] = useState(0);
  const [errors, setErrors] = useState<readonly Diagnostic[]>([]);
  const editor = useRef<CodeEditorHandle>(null);
  const bar = useRef<HTMLDivElement>(null);
  const active = parts.find(({ name }) => name === visited.at(-1)) ?? parts[0]!;
  const show = (name: string): void =>
    setVisited(
      [...new Set([...visited, active.name])].filter((each) => each !== name).concat(name),
    );

  useLayoutEffect(() => compiler.setFile(ATTEMPT_PATH, value), [value]);
  useEffect(() => watchCompilerErrors(ATTEMPT_PATH, setErrors), []);
  useEffect(() => {
    const tab = bar.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    // Unlike `scrollIntoView`, this does not move a page that embeds the lesson.
    tab?.parentElement?.scrollTo({ left: tab.offsetLeft - tab.offsetWidth });
  }, [active.name]);
  useImperativeHandle(ref, () => ({
    select(span) {
      const part = partAt(value, span.start) ?? active;
      flushSync(() => show(part.name));
      editor.current?.select(moved(span, -part.start));
    },
  }));

  /** Pasted files take the place of those with their names, so the editors start anew. */
  function edit(part: Part, text: string): void {
    if (!splitFiles(text)) return onChange(withText(value, part, text));
    onChange(withPasted(value, part, text).text);
    setPasteCount(pasteCount + 1);
  }

  const tabs = parts.map(({ name }, index) => {
    const count = errors.filter(
      ({ file, severity }) => file === name && severity === "error",
    ).length;
    const badge = count > 0 && (
      <Badge tone="error">
        <span role="img" aria-label={count === 1 ? "1 error" : `${count} errors`}>
          {count}
        </span>
      </Badge>
    );
    return { id: String(index), label: name, badge };
  });
  const group = { group: "files", selected: String(parts.indexOf(active)) };
  return (
    <>
      <div ref={bar} className={styles.files}>
        <Tabs
          {...group}
          label="Files"
          tabs={tabs}
          onSelect={(id) => show(parts[Number(id)]!.name)}
        />
      </div>
      {parts.map((part, index) => (
        <TabPanel {...group} key={`${pasteCount} ${part.name}`} id={String(index)}>
          {(part === active || visited.includes(part.name)) && (
            <CodeEditor
              ref={part === active ? editor : undefined}
              path={partPath(ATTEMPT_PATH, part.name)}
              language={languageOf(part.name)}
              label="Your code"
              value={shownText(part)}
              onChange={(text) => edit(part, text)}
              onRun={onRun}
            />
          )}
        </TabPanel>
      ))}
    </>
  );
}
