import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "../ui/Button.tsx";
import { MAX_HINTS } from "./exercise-link.ts";
import styles from "./exercise.module.css";
import { useWriting } from "./writing.ts";

/** The hints and the solution of an exercise. Each field appears when it is asked for. */
export function HelpFields(): ReactElement {
  const { hints, solution } = useWriting();
  const [added, setAdded] = useState<number | "solution">();
  const [hasSolution, setHasSolution] = useState(solution !== "");
  return (
    <>
      {hints.map((hint, index) => (
        <label key={index}>
          Hint {index + 1}
          <textarea
            rows={2}
            autoFocus={added === index}
            placeholder="Markdown. An empty hint is left out."
            value={hint}
            onChange={({ target }) =>
              useWriting.setState({ hints: hints.with(index, target.value) })
            }
          />
        </label>
      ))}
      {hasSolution && (
        <label>
          Your solution
          <textarea
            rows={7}
            className={styles.code}
            autoFocus={added === "solution"}
            spellCheck={false}
            placeholder="Paste it here, with several files under their // @filename: lines. If this is empty, learners see the generator's."
            value={solution}
            onChange={({ target }) => useWriting.setState({ solution: target.value })}
          />
        </label>
      )}
      <div className={styles.additions}>
        {hints.length < MAX_HINTS && (
          <Button
            label="Add a hint"
            icon={Plus}
            variant="outline"
            onClick={() => {
              setAdded(hints.length);
              useWriting.setState({ hints: [...hints, ""] });
            }}
          />
        )}
        {!hasSolution && (
          <Button
            label="Add a solution"
            icon={Plus}
            variant="outline"
            onClick={() => {
              setAdded("solution");
              setHasSolution(true);
            }}
          />
        )}
      </div>
    </>
  );
}
