import { type ReactElement, startTransition, useId, useOptimistic } from "react";
import type { TagInfo } from "../../../generator/base/tags/catalogue.ts";
import { Ticks } from "../../ui/Ticks.tsx";
import type { TagChange } from "./change-tag.ts";
import styles from "./options.module.css";
import { listItems, type TagValue, withItem } from "./tag-values.ts";

interface TagFieldProps {
  readonly tag: TagInfo;
  readonly value: TagValue;
  readonly onChange: (change: TagChange) => Promise<void>;
}

const SWITCH_VALUES: Record<string, TagValue> = { automatic: undefined, on: "", off: "off" };

/** The control for one tag, chosen by what the tag takes. */
export function TagField({ tag, value: written, onChange }: TagFieldProps): ReactElement {
  const id = useId();
  // The control answers at once, while the edit makes its way through the compiler.
  const [value, preview] = useOptimistic(written, (now, change: TagChange) => change(now));
  const apply = (change: TagChange): void =>
    startTransition(async () => {
      preview(change);
      await onChange(change);
    });
  const set = (next: TagValue): void => apply(() => next);
  const named = { id, "aria-describedby": `${id}-summary` };
  const choices = tag.choices ?? [];

  return (
    <div className={styles.field}>
      <label id={`${id}-label`} htmlFor={tag.takes === "list" ? undefined : id}>
        <code>@{tag.name}</code>
      </label>
      {tag.takes === "nothing" && (
        <input
          {...named}
          type="checkbox"
          checked={value !== undefined}
          onChange={({ target }) => set(target.checked ? "" : undefined)}
        />
      )}
      {tag.takes === "choice" && (
        <select {...named} value={value ?? ""} onChange={(e) => set(e.target.value || undefined)}>
          <option value="">default</option>
          {[...new Set([...choices, ...(value ? [value] : [])])].map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )}
      {tag.takes === "switch" && (
        <select
          {...named}
          value={value === undefined ? "automatic" : value === "off" ? "off" : "on"}
          onChange={({ target }) => set(SWITCH_VALUES[target.value])}
        >
          <option value="automatic">automatic</option>
          <option value="on">{tag.name}</option>
          <option value="off">off</option>
        </select>
      )}
      {tag.takes === "text" && (
        <input
          {...named}
          key={value}
          type="text"
          defaultValue={value}
          onBlur={({ target }) => target.value !== (value ?? "") && set(target.value || undefined)}
          onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
        />
      )}
      <p id={`${id}-summary`}>
        <Ticks text={tag.summary} />
      </p>
      {tag.takes === "list" && (
        <div {...named} role="group" aria-labelledby={`${id}-label`} className={styles.choices}>
          {choices.map((choice) => (
            <label key={choice}>
              <input
                type="checkbox"
                checked={listItems(value).includes(choice)}
                onChange={({ target: { checked } }) =>
                  apply((now) => withItem(now, choice, checked, tag.rivals))
                }
              />
              <code>{choice}</code>
            </label>
          ))}
        </div>
      )}
    </div>
  );
}
