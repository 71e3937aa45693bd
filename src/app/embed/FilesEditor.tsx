import { type ReactElement, useMemo, useState } from "react";
import { partPath } from "../../compiler/workspace-paths.ts";
import type { Part } from "../../text/joined-text.ts";
import { areWellNamed, partAt, partsOf } from "../../text/parts.ts";
import { within } from "../../text/spans.ts";
import { CodeEditor, type CodeEditorProps } from "../editor/index.ts";
import { shownText, withText } from "../playground/files/edit-files.ts";
import { languageOf } from "../playground/files/language-of.ts";
import { tabsOf } from "../playground/files/tab-labels.ts";
import { TabPanel, Tabs } from "../ui/Tabs.tsx";
import styles from "./embed.module.css";

/** A `CodeEditor` that gives each file of its text a tab. Offsets are those of the whole text. */
export function FilesEditor(props: CodeEditorProps): ReactElement {
  const parts = partsOf(props.value);
  // Names that are wrong can be mended only in the whole text.
  return parts && areWellNamed(parts) ? (
    <FileTabs {...props} parts={parts} />
  ) : (
    <CodeEditor {...props} />
  );
}

function FileTabs(props: CodeEditorProps & { readonly parts: readonly Part[] }): ReactElement {
  const { parts, path, value, label, opening, diagnostics, onChange, ...rest } = props;
  const [chosen, setChosen] = useState<string>();
  const opened = opening && partAt(value, opening.offset);
  const part = parts.find(({ name }) => name === chosen) ?? opened ?? parts[0]!;
  const names = parts.map(({ name }) => name);
  // A file's name may hold a space, which an element's id may not.
  const tabs = { group: path, selected: String(parts.indexOf(part)) };
  const all = names.map((name, index) => ({
    id: String(index),
    label: tabsOf(names, [], name).find((tab) => tab.name === name)!.label,
  }));
  return (
    <>
      <div className={styles.files}>
        <Tabs
          {...tabs}
          label={`${label} files`}
          tabs={all}
          onSelect={(id) => setChosen(names[+id])}
        />
      </div>
      <TabPanel {...tabs} id={tabs.selected}>
        <CodeEditor
          key={part.name}
          {...rest}
          path={partPath(path, part.name)}
          label={label}
          language={languageOf(part.name)}
          value={shownText(part)}
          opening={
            opening && part === opened
              ? { ...opening, offset: opening.offset - part.start }
              : undefined
          }
          diagnostics={useMemo(() => diagnostics && within(diagnostics, part), [diagnostics, part])}
          onCursor={() => setChosen(part.name)}
          onChange={(text) => onChange?.(withText(value, part, text))}
        />
      </TabPanel>
    </>
  );
}
