import { type ReactElement, useEffect } from "react";
import { fileNameOf, partPath } from "../../../compiler/workspace-paths.ts";
import { partAt } from "../../../text/parts.ts";
import { TabPanel, Tabs } from "../../ui/Tabs.tsx";
import { useHighlights } from "../highlights.ts";
import { OutputEditor, type OutputEditorProps } from "./OutputEditor.tsx";
import { useChosenFile, useShownFile } from "./output-view.ts";
import styles from "./output.module.css";

function choose(name: string): void {
  useChosenFile.setState(name, true);
}

/** The output of a language with a file for each type or package, as a tab for each. */
export function FilesOutput(props: OutputEditorProps): ReactElement {
  const { target, output } = props;
  const part = useShownFile(output)!;
  const tabs = { group: "output-file", selected: part.name };
  useEffect(
    () =>
      useHighlights.subscribe(({ output: lit, following }, before) => {
        if (!following || lit === before.output) return;
        const names = lit.flatMap(({ start }) => partAt(output.code, start)?.name ?? []);
        if (names[0] && !names.includes(part.name)) choose(names[0]);
      }),
    [output.code, part.name],
  );
  return (
    <>
      <div className={styles.files}>
        <Tabs
          {...tabs}
          label="Generated files"
          tabs={output.paths!.map((path) => ({ id: path, label: fileNameOf(path) }))}
          onSelect={choose}
        />
      </div>
      <TabPanel {...tabs} id={part.name}>
        <OutputEditor
          key={part.name}
          {...props}
          part={part}
          target={{ ...target, path: partPath(target.path, part.name) }}
        />
      </TabPanel>
    </>
  );
}
