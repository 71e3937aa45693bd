import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { moveFocusAmongSiblings } from "./arrow-keys.ts";
import type { ButtonProps } from "./Button.tsx";
import { Popover } from "./Popover.tsx";
import styles from "./popover.module.css";

export interface MenuItem {
  readonly label: string;
  readonly description?: string;
  /** Set on every item of a menu that chooses one of several. */
  readonly checked?: boolean;
  readonly onSelect: () => void;
}

interface MenuProps {
  readonly button: ButtonProps;
  readonly items: readonly MenuItem[];
}

export function Menu({ button, items }: MenuProps): ReactElement {
  return (
    <Popover button={button} role="menu">
      {(close) =>
        items.map((item) => (
          <button
            key={item.label}
            type="button"
            role={item.checked === undefined ? "menuitem" : "menuitemradio"}
            aria-checked={item.checked}
            tabIndex={-1}
            className={styles.item}
            onKeyDown={(event) => moveFocusAmongSiblings(event, "vertical")}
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
        ))
      }
    </Popover>
  );
}
