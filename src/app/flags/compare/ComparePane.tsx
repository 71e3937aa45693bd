import { ArrowLeftRight } from "lucide-react";
import { type ReactElement, useCallback } from "react";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { count, namesOfBits } from "../bit-text.ts";
import type { RunningClass } from "../class/running-class.ts";
import { Field } from "../fields/Field.tsx";
import { usualNumeral } from "../fields/notations.ts";
import { session, updateSession, useOther, useSession, useValue } from "../store.ts";
import { useAnswer } from "../use-answer.ts";
import { useDescription } from "../use-description.ts";
import { WithClass } from "../WithClass.tsx";
import styles from "./compare.module.css";

const MAX_LISTED = 200;

function swap(): void {
  const { value, other = value } = session.getState().state;
  updateSession({ value: other, other: value });
}

export function ComparePane(): ReactElement {
  return (
    <WithClass View={Comparison} label="Compare">
      Once the definition has flags, two values stand side by side here.
    </WithClass>
  );
}

function Comparison({ type }: { readonly type: RunningClass }): ReactElement {
  const [a, b = 0n] = [useValue(), useOther()];
  const notation = usualNumeral(useSession("definition"));
  const format = useSession("idFormat");
  const sides = [
    { name: "A", slot: "value", set: useDescription(type), only: namesOfBits(type.flags, a & ~b) },
    {
      name: "B",
      slot: "other",
      set: useAnswer(useCallback(() => type.ask("describe", b), [type, b])),
      only: namesOfBits(type.flags, b & ~a),
    },
  ] as const;
  const differences = sides[0].only.length + sides[1].only.length;
  return (
    <Pane
      label="Compare"
      heading="Compare"
      status={
        <span role="status">
          <Badge>{differences === 0 ? "The same" : count(differences, "difference")}</Badge>
        </span>
      }
      actions={<Button label="Swap" icon={ArrowLeftRight} onClick={swap} />}
    >
      <div className={styles.sides}>
        {sides.map(({ name, slot, set }) => (
          <div key={slot} className={styles.field}>
            {set && (
              <Field
                notation={{ ...notation, label: `${notation.label} ${name}` }}
                set={set}
                format={format}
                slot={slot}
              />
            )}
          </div>
        ))}
        {sides.map(({ name, only }) => (
          <Names key={name} title={`Only in ${name}`} names={only} />
        ))}
        <Names title="In both" names={namesOfBits(type.flags, a & b)} />
      </div>
    </Pane>
  );
}

function Names({
  title,
  names,
}: {
  readonly title: string;
  readonly names: readonly string[];
}): ReactElement {
  return (
    <div role="group" aria-label={title} className={styles.names}>
      <h3>{title}</h3>
      {names.length === 0 ? (
        <p>Nothing</p>
      ) : (
        <ul>
          {names.slice(0, MAX_LISTED).map((name) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
      )}
      {names.length > MAX_LISTED && <p>And {count(names.length - MAX_LISTED, "other")}</p>}
    </div>
  );
}
