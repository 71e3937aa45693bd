import { Fragment, memo, type ReactElement } from "react";
import { applyMethod } from "../change-value.ts";
import type { Flag } from "../class/answers.ts";
import styles from "./grid.module.css";
import { LIMITS } from "./limits.ts";

interface BitCellProps {
  readonly bit: number;
  readonly flag: Flag | undefined;
  readonly isSet: boolean;
  /** Whether the set that the page compares with has the opposite. */
  readonly differs: boolean;
  /** Whether it is the grid's tab stop. */
  readonly isActive: boolean;
  /** `undefined` while there is no search. */
  readonly isFound: boolean | undefined;
  readonly onFocus: (bit: number) => void;
}

/** Where a name may wrap: between the words of camelCase and snake_case. */
const WORD_START = /(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=_)/u;

export const BitCell = memo(function BitCell(props: BitCellProps): ReactElement {
  const { bit, flag, isSet, differs, isActive, isFound, onFocus } = props;
  const kind = flag ? "flag" : isSet ? "unknown" : "unused";
  const limit = LIMITS.find(({ bits }) => bits === bit);
  const notes = [
    differs && "Differs between A and B.",
    flag?.displayName !== flag?.name && flag?.displayName,
    flag?.description,
    limit && `The first bit beyond ${limit.bits}. ${limit.breaks}`,
  ].filter(Boolean);
  const label = flag ? `${flag.name}, bit ${bit}` : `${isSet ? "Unknown" : "Unused"} bit ${bit}`;
  return (
    <div role="gridcell" className={styles.cell} data-limit={limit?.bits}>
      <button
        type="button"
        role="checkbox"
        aria-checked={isSet}
        aria-label={label}
        title={[label, ...notes].join("\n")}
        tabIndex={isActive ? 0 : -1}
        data-bit={bit}
        data-kind={kind}
        data-found={isFound}
        data-differs={differs}
        onFocus={() => onFocus(bit)}
        onClick={() => applyMethod("toggle", 1n << BigInt(bit))}
      >
        <span className={styles.position}>{bit}</span>
        <span className={styles.digit}>
          {kind === "unknown" && "? "}
          {isSet ? 1 : 0}
          {differs && `≠${isSet ? 0 : 1}`}
        </span>
        {flag && (
          <span className={styles.name}>
            {flag.name.split(WORD_START).map((word, at) => (
              <Fragment key={at}>
                {word}
                <wbr />
              </Fragment>
            ))}
          </span>
        )}
      </button>
    </div>
  );
});
