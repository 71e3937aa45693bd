import { FoldVertical, Ruler, TriangleAlert, UnfoldVertical } from "lucide-react";
import {
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { CSSProperties, KeyboardEvent, ReactElement, Ref } from "react";
import { flushSync } from "react-dom";
import { widthOf } from "../../../generator/base/model/bits.ts";
import { Button } from "../../ui/Button.tsx";
import { bitTester, count } from "../bit-text.ts";
import type { RunningClass } from "../class/running-class.ts";
import { BitCell } from "./BitCell.tsx";
import styles from "./grid.module.css";
import { LIMITS } from "./limits.ts";
import { bitAfterKey, bytesWith, everyByte, layOutRows, usedBytes } from "./rows.ts";
import { useViewport } from "./use-viewport.ts";

/** How far beyond the view rows are drawn, in pixels. */
const OVERSCAN = 300;
/** Below this many pixels a byte takes two lines. */
const WIDE_ENOUGH = 600;
const HIGH_TO_LOW = [7, 6, 5, 4, 3, 2, 1, 0];

export interface BitGridHandle {
  focusBit(bit: number): void;
}

interface BitGridProps {
  readonly type: RunningClass;
  readonly value: bigint;
  /** The set that it is compared with. */
  readonly other: bigint | undefined;
  /** The bits that the search found, if there is a search. */
  readonly found: ReadonlySet<number> | undefined;
  readonly ref: Ref<BitGridHandle>;
}

/** One row a byte. Only the rows in view, and the one with the tab stop, are in the document. */
export function BitGrid({ type, value, other = value, found, ref }: BitGridProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const view = useViewport(scroller);
  const columns = view.width < WIDE_ENOUGH ? 4 : 8;
  const [chosen, setChosen] = useState(0);
  // A row stays once it has had the focus, so that clearing its last bit moves nothing.
  const [visited, setVisited] = useState(1n);
  const [isUnfolded, setUnfolded] = useState(false);
  const choose = useCallback((bit: number): void => {
    setChosen(bit);
    setVisited((before) => before | (1n << BigInt(bit & ~7)));
  }, []);
  const differs = useMemo(() => bitTester(value ^ other), [value, other]);
  const isSet = useMemo(() => bitTester(value), [value]);
  const valueWidth = useMemo(() => widthOf(value), [value]);
  const byBit = useMemo(() => new Map(type.flags.map((flag) => [flag.bit, flag])), [type]);
  const inUse = type.all | value | other | visited;
  const used = useMemo(() => usedBytes(inUse, valueWidth), [inUse, valueWidth]);
  const every = useMemo(() => everyByte(widthOf(inUse)), [inUse]);
  const rows = useMemo(
    () =>
      found
        ? layOutRows(type.flags, bytesWith(found), columns, [])
        : layOutRows(type.flags, isUnfolded ? every : used, columns, LIMITS),
    [type, every, used, isUnfolded, found, columns],
  );
  const unused = every.length - used.length;
  const hasChosen = rows.some(({ byte }) => byte === chosen >> 3);
  const active = hasChosen ? chosen : (found?.values().next().value ?? 0);

  function focusBit(bit: number): void {
    flushSync(() => choose(bit));
    const cell = scroller.current?.querySelector<HTMLElement>(`[data-bit="${bit}"]`);
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: "nearest" });
  }
  useImperativeHandle(ref, () => ({ focusBit }));
  useLayoutEffect(() => {
    if (found) scroller.current?.scrollTo(0, 0);
  }, [found]);

  function onKeyDown(event: KeyboardEvent): void {
    const bit = event.altKey ? undefined : bitAfterKey(event, active, rows, columns);
    if (bit === undefined) return;
    event.preventDefault();
    focusBit(bit);
  }

  const last = rows.at(-1);
  return (
    <div ref={scroller} className={styles.scroller} tabIndex={-1}>
      {!last && <p className={styles.nothing}>No flag has that name. A number finds a bit.</p>}
      <div
        role="grid"
        aria-label={`Bits of ${type.kit.name}`}
        aria-rowcount={rows.length}
        hidden={!last}
        className={styles.grid}
        data-columns={columns}
        style={{ height: last && last.top + last.height }}
        onKeyDown={onKeyDown}
      >
        {rows.map(({ byte, top, height, cellHeight, nameLines, limitHeight, limits }, index) => {
          const isNear =
            top + height > view.top - OVERSCAN && top < view.top + view.height + OVERSCAN;
          if (!isNear && byte !== active >> 3) return null;
          const bits = HIGH_TO_LOW.map((offset) => byte * 8 + offset);
          const hex = bits.reduce((sum, bit) => sum * 2 + Number(isSet(bit)), 0).toString(16);
          const style = {
            top,
            "--cell": `${cellHeight}px`,
            "--lines": nameLines,
            "--limit": `${limitHeight}px`,
          };
          return (
            <div
              key={byte}
              role="row"
              aria-rowindex={index + 1}
              className={styles.row}
              style={style as CSSProperties}
            >
              <div role="rowheader" className={styles.byte}>
                <span>Byte {byte}</span> <code>{hex.toUpperCase().padStart(2, "0")}</code>
              </div>
              {bits.map((bit) => (
                <BitCell
                  key={bit}
                  bit={bit}
                  flag={byBit.get(bit)}
                  isSet={isSet(bit)}
                  isActive={bit === active}
                  isFound={found?.has(bit)}
                  differs={differs(bit)}
                  onFocus={choose}
                />
              ))}
              {limits.map(({ bits: fit, breaks }) => {
                const isPassed = valueWidth > fit;
                const Icon = isPassed ? TriangleAlert : Ruler;
                return (
                  <div key={fit} role="gridcell" className={styles.limit} data-passed={isPassed}>
                    <Icon size={13} aria-hidden />
                    <span title={breaks}>
                      <b>{isPassed ? `Over ${fit} bits.` : `${fit} bits end.`}</b> {breaks}
                    </span>
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
      {!found && unused > 0 && (
        <div className={styles.fold}>
          <Button
            label={`${isUnfolded ? "Hide" : "Show"} ${count(unused, "unused byte")}`}
            icon={isUnfolded ? FoldVertical : UnfoldVertical}
            aria-expanded={isUnfolded}
            onClick={() => setUnfolded(!isUnfolded)}
          />
        </div>
      )}
    </div>
  );
}
