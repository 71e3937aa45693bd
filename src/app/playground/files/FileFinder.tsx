import { type KeyboardEvent, type ReactElement, useRef, useState } from "react";
import { moveFocusAmongSiblings } from "../../ui/arrow-keys.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { showFile } from "./files-store.ts";
import styles from "./files.module.css";
import { findNames } from "./tab-labels.ts";

const MAX_SHOWN = 50;

interface FileFinderProps {
  readonly names: readonly string[];
  readonly onClose: () => void;
}

export function FileFinder({ names, onClose }: FileFinderProps): ReactElement {
  const [query, setQuery] = useState("");
  const list = useRef<HTMLDivElement>(null);
  const found = findNames(names, query);

  function choose(name: string): void {
    onClose();
    showFile(name, { action: "select", start: 0, end: 0 });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!found[0] || (event.key !== "Enter" && event.key !== "ArrowDown")) return;
    event.preventDefault();
    if (event.key === "Enter") choose(found[0]);
    else list.current?.querySelector("button")?.focus();
  }

  return (
    <Dialog title="Find a file" onClose={onClose}>
      <label>
        Part of its path
        <input
          value={query}
          autoCapitalize="off"
          spellCheck={false}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <div ref={list} className={styles.found}>
        {found.slice(0, MAX_SHOWN).map((name, index) => (
          <button
            key={name}
            type="button"
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => choose(name)}
            onKeyDown={(event) => moveFocusAmongSiblings(event, "vertical")}
          >
            {name}
          </button>
        ))}
      </div>
      <p role="status">
        {found.length > MAX_SHOWN ? `The first ${MAX_SHOWN} of ${found.length}` : found.length}{" "}
        found.
      </p>
    </Dialog>
  );
}
