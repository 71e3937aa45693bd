import { memo, type ReactElement } from "react";
import { widthOf } from "../../../generator/base/model/bits.ts";
import { bitTester, count, listBits, shorten } from "../bit-text.ts";
import type { RunningClass } from "../class/running-class.ts";
import type { WorkedStep } from "./calculate.ts";
import styles from "./expression.module.css";
import { shownBytes } from "./shown-bytes.ts";

interface StepTableProps {
  readonly steps: readonly WorkedStep[];
  readonly type: RunningClass;
}

const HIGH_TO_LOW = [7, 6, 5, 4, 3, 2, 1, 0];

/** Whether bytes are left out between this one and the one before. */
function followsGap(bytes: readonly number[], at: number): boolean {
  return at > 0 && bytes[at - 1] !== bytes[at]! + 1;
}

export const StepTable = memo(function StepTable({ steps, type }: StepTableProps): ReactElement {
  const values = steps.flatMap(({ result }) => (typeof result === "object" ? result.value : []));
  const { bytes, hidden } = shownBytes(values, widthOf(type.all));
  return (
    <div role="group" aria-label="Steps" tabIndex={0} className={styles.steps}>
      <table>
        <thead>
          <tr>
            <th scope="col">Step</th>
            <th scope="col">
              <span className="visually-hidden">Bits</span>
              <div aria-hidden className={styles.bytes}>
                {bytes.map((byte, at) => (
                  <span key={byte} className={styles.range} data-gap={followsGap(bytes, at)}>
                    {byte * 8 + 7}–{byte * 8}
                  </span>
                ))}
              </div>
            </th>
            <th scope="col">Gives</th>
          </tr>
        </thead>
        <tbody>
          {steps.map(({ source, code, operation, result }, at) => (
            <tr key={at} data-operand={!("inputs" in operation)}>
              <th scope="row" title={`${source}\n${code}`}>
                <code>{source}</code>
              </th>
              <td>{typeof result === "object" && <BitRow value={result.value} bytes={bytes} />}</td>
              <td title={typeof result === "object" ? shorten(result.names, 1000) : undefined}>
                <span>
                  {typeof result === "object" ? shorten(result.names, 200) : String(result)}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {hidden > 0 && <p>Not drawn: {count(hidden, "more byte")} with bits set.</p>}
    </div>
  );
});

interface BitRowProps {
  readonly value: bigint;
  readonly bytes: readonly number[];
}

function BitRow({ value, bytes }: BitRowProps): ReactElement {
  const isSet = bitTester(value);
  const label = value === 0n ? "No bits" : `Bits ${listBits(value)}`;
  return (
    <div role="img" aria-label={label} className={styles.bytes}>
      {bytes.map((byte, at) => (
        <span key={byte} data-gap={followsGap(bytes, at)}>
          {HIGH_TO_LOW.map((offset) =>
            isSet(byte * 8 + offset) ? <b key={offset}>1</b> : <span key={offset}>0</span>,
          )}
        </span>
      ))}
    </div>
  );
}
