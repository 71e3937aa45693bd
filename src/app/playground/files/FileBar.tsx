import { Ellipsis, Search, Undo2 } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import type { Part } from "../../../text/joined-text.ts";
import { areWellNamed, partsOf } from "../../../text/parts.ts";
import { within } from "../../../text/spans.ts";
import { moveFocusAmongSiblings } from "../../ui/arrow-keys.ts";
import { Button } from "../../ui/Button.tsx";
import { Menu, type MenuItem } from "../../ui/Menu.tsx";
import tabStyles from "../../ui/tabs.module.css";
import { Unseen } from "../folder/Unseen.tsx";
import { useProblems, useSession } from "../store.ts";
import { deleteFile } from "./file-actions.ts";
import { FileFinder } from "./FileFinder.tsx";
import { activeOf, showFile, showsTabs, useFiles } from "./files-store.ts";
import styles from "./files.module.css";
import { NameDialog } from "./NameDialog.tsx";
import { tabsOf } from "./tab-labels.ts";
import { projectHistory, travel } from "./undo.ts";

/** The tabs of a project's files, and what can be done to them. */
export function FileBar({ parts }: { readonly parts: readonly Part[] }): ReactElement {
  const { chosen, visited, isOneText } = useFiles();
  const definition = useSession("definition");
  const [dialog, setDialog] = useState<"rename" | "find">();
  const active = activeOf(parts, chosen);
  const names = parts.map(({ name }) => name);
  const tabs = tabsOf(names, visited, active.name);
  const hasTabs = showsTabs(parts, isOneText);
  const failing = useFailingFiles();
  const selected = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const tab = selected.current;
    const list = tab?.parentElement;
    if (tab && list) list.scrollLeft = tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2;
  }, [active.name, hasTabs]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "F2") setDialog("rename");
    else if (event.key !== "Delete") moveFocusAmongSiblings(event, "horizontal")?.click();
    else {
      deleteFile(active);
      requestAnimationFrame(() => selected.current?.focus());
    }
  }

  const items: (MenuItem | false)[] = [
    { label: "Rename file…", description: active.name, onSelect: () => setDialog("rename") },
    parts.length > 1 && { label: "Delete file", onSelect: () => deleteFile(active) },
    projectHistory.can("redo", definition) && { label: "Redo", onSelect: () => travel("redo") },
    {
      label: "Show as one text",
      description: "All files, under their // @filename: lines",
      onSelect: () => useFiles.setState({ isOneText: true }),
    },
  ];

  if (!hasTabs)
    return (
      <div className={styles.bar}>
        <p>{areWellNamed(parts) ? "All files as one text" : "Each file needs a name of its own"}</p>
        <Button
          label="Show as tabs"
          disabled={!areWellNamed(parts)}
          onClick={() => useFiles.setState({ isOneText: false })}
        />
      </div>
    );
  return (
    <>
      <div className={styles.bar}>
        <div role="tablist" aria-label="Files" className={`${tabStyles.list} ${styles.tabs}`}>
          {tabs.map(({ name, label }) => (
            <button
              key={name}
              ref={name === active.name ? selected : undefined}
              type="button"
              role="tab"
              title={failing.has(name) ? `${name} has errors` : name}
              aria-controls="file-panel"
              aria-selected={name === active.name}
              tabIndex={name === active.name ? 0 : -1}
              data-failing={failing.has(name)}
              onClick={() => showFile(name)}
              onDoubleClick={() => setDialog("rename")}
              onKeyDown={onKeyDown}
            >
              {label}
            </button>
          ))}
        </div>
        {tabs.length < parts.length && (
          <Button
            label={`${parts.length.toLocaleString("en")} files`}
            title="Find a file"
            icon={Search}
            onClick={() => setDialog("find")}
          />
        )}
        <Button
          label="Undo last change"
          icon={Undo2}
          showLabel="never"
          disabled={!projectHistory.can("undo", definition)}
          onClick={() => travel("undo")}
        />
        <Menu
          button={{ label: "File actions", icon: Ellipsis, showLabel: "never" }}
          items={items.filter((item) => item !== false)}
        />
      </div>
      <Unseen parts={parts} />
      {dialog === "rename" && <NameDialog renamed={active} onClose={() => setDialog(undefined)} />}
      {dialog === "find" && <FileFinder names={names} onClose={() => setDialog(undefined)} />}
    </>
  );
}

function useFailingFiles(): ReadonlySet<string> {
  const { source = "", problems } = useProblems();
  const errors = problems.filter(({ severity }) => severity === "error");
  const failing = partsOf(source)?.filter((part) => within(errors, part).length > 0);
  return new Set(failing?.map(({ name }) => name));
}
