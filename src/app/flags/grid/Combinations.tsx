import { Square, SquareCheck, SquareMinus } from "lucide-react";
import type { ReactElement } from "react";
import { applyMethod, setValue } from "../change-value.ts";
import type { RunningClass } from "../class/running-class.ts";
import { listBits } from "../bit-text.ts";
import { useDescription } from "../use-description.ts";
import styles from "./bits-pane.module.css";

const MAX_SHOWN = 60;
const LOOKS = {
  all: { checked: true, Icon: SquareCheck },
  some: { checked: "mixed", Icon: SquareMinus },
  none: { checked: false, Icon: Square },
} as const;

interface CombinationsProps {
  readonly type: RunningClass;
  readonly search: string;
}

/** The members that are not single flags. Each shows how much of it the set has. */
export function Combinations({ type, search }: CombinationsProps): ReactElement | null {
  const holds = useDescription(type)?.holds;
  const wanted = search.trim().toLowerCase();
  const found = type.combinations
    .map((combination, at) => ({ ...combination, held: holds?.[at] ?? "none" }))
    .filter(({ name }) => name.toLowerCase().includes(wanted));
  if (found.length === 0) return null;
  return (
    <div role="group" aria-label="Named combinations" className={styles.combinations}>
      {found.slice(0, MAX_SHOWN).map(({ name, value, held }) => {
        const { checked, Icon } = LOOKS[held];
        return (
          <button
            key={name}
            type="button"
            role="checkbox"
            aria-checked={checked}
            title={value === 0n ? "The empty set" : `Bits ${listBits(value)}`}
            onClick={() =>
              value === 0n ? setValue(0n) : applyMethod(held === "all" ? "without" : "with", value)
            }
          >
            <Icon size={14} aria-hidden />
            {name}
          </button>
        );
      })}
      {found.length > MAX_SHOWN && <span>Search for the other {found.length - MAX_SHOWN}.</span>}
    </div>
  );
}
