import { Lightbulb } from "lucide-react";
import type { ReactElement } from "react";
import { Markdown } from "../markdown/Markdown.tsx";
import { Button } from "../ui/Button.tsx";
import styles from "./lessons.module.css";

interface HintsProps {
  readonly hints: readonly string[];
  readonly shown: number;
  readonly onShow: (count: number) => void;
}

export function Hints({ hints, shown, onShow }: HintsProps): ReactElement {
  return (
    <section aria-label="Hints" className={styles.hints}>
      <ol aria-live="polite">
        {hints.slice(0, shown).map((hint, index) => (
          <li key={index}>
            <strong>Hint {index + 1}</strong>
            <Markdown source={hint} />
          </li>
        ))}
      </ol>
      {shown < hints.length && (
        <Button
          label={`Show hint ${shown + 1} of ${hints.length}`}
          icon={Lightbulb}
          variant="outline"
          onClick={({ currentTarget }) => {
            const section = currentTarget.parentElement;
            onShow(shown + 1);
            requestAnimationFrame(() => section?.scrollIntoView({ block: "end" }));
          }}
        />
      )}
    </section>
  );
}
