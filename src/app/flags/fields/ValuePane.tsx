import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { positionsOf } from "../../../generator/base/model/bits.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { count, listBits, shorten } from "../bit-text.ts";
import { applyMethod } from "../change-value.ts";
import type { Description } from "../class/answers.ts";
import type { RunningClass } from "../class/running-class.ts";
import { CompareButton } from "../compare/CompareButton.tsx";
import shared from "../flags.module.css";
import { ID_FORMATS, type IdFormat } from "../readers/ids.ts";
import { updateSession, useSession } from "../store.ts";
import { useDescription } from "../use-description.ts";
import { WithClass } from "../WithClass.tsx";
import { Field } from "./Field.tsx";
import styles from "./fields.module.css";
import { notationsOf } from "./notations.ts";

export function ValuePane(): ReactElement {
  return (
    <WithClass View={Fields} label="Value">
      Once the definition has flags, paste a number here to decode it.
    </WithClass>
  );
}

function Fields({ type }: { readonly type: RunningClass }): ReactElement {
  const set = useDescription(type);
  const format = useSession("idFormat");
  return (
    <Pane
      label="Value"
      heading="Value"
      status={set && <Badge>{`${count(set.size, "flag")} set`}</Badge>}
      actions={<CompareButton />}
    >
      {set && (
        <div className={styles.fields}>
          {notationsOf(type).map((notation) => (
            <Field key={notation.label} notation={notation} set={set} format={format} />
          ))}
          <label htmlFor="id-format">Id format</label>
          <select
            id="id-format"
            className={shared.input}
            value={format}
            onChange={({ target }) => updateSession({ idFormat: target.value as IdFormat })}
          >
            {ID_FORMATS.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </div>
      )}
      <div role="status">{set && set.unknown !== 0n && <UnknownBits set={set} />}</div>
    </Pane>
  );
}

function UnknownBits({ set: { unknown, refusal } }: { readonly set: Description }): ReactElement {
  const amount = positionsOf(unknown).length;
  return (
    <div className={styles.unknown}>
      <TriangleAlert size={15} aria-hidden />
      <p>
        <b>
          {count(amount, "unknown bit")}: {listBits(unknown)}.
        </b>{" "}
        {refusal ? `The class throws “${shorten(refusal, 110)}”` : "The class accepts this value."}
      </p>
      <Button
        label="Clear unknown"
        variant="outline"
        onClick={() => applyMethod("without", unknown)}
      />
    </div>
  );
}
