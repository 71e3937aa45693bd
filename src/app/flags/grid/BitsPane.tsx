import { CheckCheck, Contrast, Eraser, Flag, TriangleAlert } from "lucide-react";
import { type ReactElement, useMemo, useRef } from "react";
import { flushSync } from "react-dom";
import { widthOf } from "../../../generator/base/model/bits.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { useSmallScreen } from "../../ui/screen.ts";
import { count } from "../bit-text.ts";
import { applyMethod, setValue } from "../change-value.ts";
import type { RunningClass } from "../class/running-class.ts";
import { stateOf } from "../flags-format.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { PinnedNumber } from "../fields/PinnedNumber.tsx";
import shared from "../flags.module.css";
import {
  definitionEditor,
  session,
  updateSession,
  useLoadCount,
  useLoaded,
  useOther,
  useSession,
  useValue,
  useVisiblePane,
} from "../store.ts";
import { BitGrid, type BitGridHandle } from "./BitGrid.tsx";
import styles from "./bits-pane.module.css";
import { Combinations } from "./Combinations.tsx";
import { findBits } from "./rows.ts";

export function BitsPane(): ReactElement {
  const { type, choices, fault } = useLoaded();
  const loadCount = useLoadCount();
  return (
    <Pane
      label="Bits"
      heading="Bits"
      status={
        type &&
        (choices.length > 1 ? (
          <select
            aria-label="Flag set"
            className={shared.input}
            value={type.kit.name}
            onChange={({ target }) => updateSession({ enum: target.value })}
          >
            {[...new Set(choices)].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        ) : (
          <code className={styles.subject}>{type.kit.name}</code>
        ))
      }
      actions={
        type && (
          <>
            <Button label="Clear" icon={Eraser} showLabel="wide" onClick={() => setValue(0n)} />
            <Button
              label="Set all"
              icon={CheckCheck}
              showLabel="wide"
              onClick={() => applyMethod("with", type.all)}
            />
            <Button
              label="Invert"
              icon={Contrast}
              showLabel="wide"
              onClick={() => applyMethod("toggle", type.all)}
            />
          </>
        )
      }
    >
      {type ? <Bits key={`${loadCount} ${type.kit.name}`} type={type} /> : <NoBits />}
      {type && fault && (
        <div className={styles.stale}>
          <TriangleAlert size={15} aria-hidden />
          <p role="status">These are the last good flags. {fault.message}</p>
          <ShowFault />
        </div>
      )}
    </Pane>
  );
}

function Bits({ type }: { readonly type: RunningClass }): ReactElement {
  const value = useValue();
  const other = useOther();
  const isSmall = useSmallScreen();
  const search = useSession("search");
  const grid = useRef<BitGridHandle>(null);
  const width = Math.ceil(widthOf(type.all | value) / 8) * 8;
  const found = useMemo(
    () => (search.trim() ? findBits(type.flags, search, width) : undefined),
    [type, search, width],
  );
  return (
    <>
      {isSmall && <PinnedNumber type={type} />}
      <div className={styles.tools}>
        <input
          type="search"
          aria-label="Search flags"
          placeholder="Search by name or bit"
          spellCheck={false}
          className={shared.input}
          value={search}
          onChange={({ target }) => updateSession({ search: target.value })}
          onKeyDown={(event) => {
            const [first] = found ?? [];
            if (event.key !== "Enter" || first === undefined) return;
            // Otherwise the same key press would go on to toggle the bit.
            event.preventDefault();
            grid.current?.focusBit(first);
          }}
        />
        <span role="status">
          <Badge>
            {found ? count(found.size, "match", "matches") : count(type.flags.length, "flag")}
          </Badge>
        </span>
        <Combinations type={type} search={search} />
      </div>
      <BitGrid ref={grid} type={type} value={value} other={other} found={found} />
    </>
  );
}

function NoBits(): ReactElement {
  const { status, fault } = useLoaded();
  if (status === "loading") {
    return (
      <p role="status" className={shared.waiting}>
        Generating the class…
      </p>
    );
  }
  if (fault) {
    return (
      <EmptyState icon={TriangleAlert} title="No flags yet" actions={<ShowFault />}>
        {fault.message}
      </EmptyState>
    );
  }
  const loadExample = (): void => session.getState().open(stateOf(EXAMPLES[0]));
  return (
    <EmptyState
      icon={Flag}
      title="No flags in this code"
      actions={<Button label="Load an example" variant="outline" onClick={loadExample} />}
    >
      Give an enum the values 1, 2, 4 and so on, or unions of them. Or put{" "}
      <code>{"/** @flags */"}</code> above it.
    </EmptyState>
  );
}

function ShowFault(): ReactElement | null {
  const fault = useLoaded((loaded) => loaded.fault);
  if (!fault || !("line" in fault)) return null;
  const show = (): void => {
    flushSync(() => useVisiblePane.setState("definition", true));
    definitionEditor.current?.select(fault);
  };
  return <Button label={`Go to line ${fault.line}`} variant="outline" onClick={show} />;
}
