import { Check } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import { moveFocusAmongSiblings } from "./arrow-keys.ts";
import type { ButtonProps } from "./Button.tsx";
import { Popover } from "./Popover.tsx";
import styles from "./popover.module.css";

export interface MenuItem {
  readonly label: string;
  readonly description?: string;
  /** Set on every item of a menu that has headings. */
  readonly group?: string;
  /** Set on every item of a menu that chooses one of several. */
  readonly checked?: boolean;
  readonly onSelect: () => void;
}

interface MenuProps {
  readonly button: ButtonProps;
  readonly items: readonly MenuItem[];
}

export function Menu({ button, items }: MenuProps): ReactElement {
  const groups = [...new Set(items.flatMap(({ group }) => group ?? []))];
  return (
    <Popover button={button} role="menu">
      {(close) => {
        const draw = (group?: string): ReactElement[] =>
          items
            .filter((item) => item.group === group)
            .map((item) => <Item key={item.label} item={item} close={close} />);
        if (groups.length === 0) return draw();
        return (
          <div className={styles.groups}>
            {groups.map((group) => (
              <div key={group} role="group" aria-label={group} className={styles.group}>
                <p aria-hidden>{group}</p>
                {draw(group)}
              </div>
            ))}
          </div>
        );
      }}
    </Popover>
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const all = event.currentTarget.closest('[role="menu"]')?.querySelectorAll("button") ?? [];
  moveFocusAmongSiblings(event, "vertical", [...all]);
}

interface ItemProps {
  readonly item: MenuItem;
  readonly close: () => void;
}

function Item({ item, close }: ItemProps): ReactElement {
  return (
    <button
      type="button"
      role={item.checked === undefined ? "menuitem" : "menuitemradio"}
      aria-checked={item.checked}
      tabIndex={-1}
      className={styles.item}
      onKeyDown={moveFocus}
      onClick={() => {
        close();
        item.onSelect();
      }}
    >
      <span>
        {item.label}
        {item.description && <small>{item.description}</small>}
      </span>
      {item.checked && <Check size={15} aria-hidden />}
    </button>
  );
}
