import type { ReactElement } from "react";
import type { EnumOutcome } from "../../../refactorings/model.ts";
import { Ticks } from "../../ui/Ticks.tsx";
import styles from "./outcomes.module.css";

/** Drawing more than this would stall typing. */
const MAX_SHOWN = 300;

function sentenceOf({ name, result, infoClass, moved, left }: EnumOutcome): string {
  const list = (names: readonly string[]): string => names.map((each) => `\`${each}\``).join(", ");
  const verdict = {
    class: "becomes a class.",
    beside: `stays an enum, with the class \`${infoClass}\` beside it.`,
    folded: "takes in its helpers.",
    unchanged: "stays as it is.",
  }[result];
  return [
    `\`${name}\` ${verdict}`,
    ...(moved.length > 0
      ? [`Moved into the ${result === "folded" ? "enum" : "class"}: ${list(moved)}.`]
      : []),
    ...(left.length > 0 ? [`Not moved: ${list(left)}.`] : []),
  ].join(" ");
}

/** What a refactoring made of each enum and its helpers. */
export function Outcomes({
  outcomes,
}: {
  readonly outcomes: readonly EnumOutcome[];
}): ReactElement {
  const ordered = outcomes.toSorted(
    (a, b) => Number(a.result === "unchanged") - Number(b.result === "unchanged"),
  );
  return (
    // It scrolls, so the keyboard must reach it.
    <ul className={styles.list} tabIndex={0} aria-label="Changes">
      {ordered.slice(0, MAX_SHOWN).map((each, index) => (
        <li key={index}>
          <Ticks text={sentenceOf(each)} />
        </li>
      ))}
      {outcomes.length > MAX_SHOWN && <li>And {outcomes.length - MAX_SHOWN} more.</li>}
    </ul>
  );
}
