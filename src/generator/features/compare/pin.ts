/** The fix that writes values out, so that nothing stored changes its meaning. */
import { positionsOf } from "../../base/model/bits.ts";
import { key, literal } from "../../base/model/literals.ts";
import type { Value } from "../../base/model/model.ts";
import type { TextEdit } from "../../base/model/result.ts";
import type { LineContract } from "./contract.ts";
import { byName, type EnumPair } from "./pairing.ts";
import { pinnedValues } from "./pinned-values.ts";

/** `1 << 31` is negative, and `2 ** 1024` is `Infinity`. */
const LAST_SHIFT = 30;
const LAST_POWER = 1023;

/** None where no value has to change, or where the old values do not fit the new kind of enum. */
export function pinEdits(pair: EnumPair): TextEdit[] {
  const { old, now } = pair;
  const [wasBig, isBig] = [old, now].map(({ lines }) => lines.some((line) => line.isBigInt));
  if (old.isFlags !== now.isFlags || (!now.isFlags && wasBig !== isBig)) return [];

  const members = byName(now);
  const pinned = pinnedValues(pair);
  const stays = (name: string): boolean => pinned.get(name) === members.get(name)!.value;
  if (now.lines.every(({ name }) => stays(name))) return [];

  const isRight = ({ name, initializer, bitTag, refersTo, follows }: LineContract): boolean => {
    if (bitTag) return stays(name);
    if (!initializer) return false;
    if (stays(name) && refersTo.every(stays)) return true;
    const isCombination = now.isFlags && members.get(name)!.bit === undefined;
    if (follows && isCombination && !isOldFlag.has(name)) return true;
    return follows && refersTo.length === 1 && pinned.get(refersTo[0]!) === pinned.get(name);
  };
  const isOldFlag = new Set(
    old.members.flatMap(({ name, bit }) => (bit === undefined ? [] : name)),
  );
  const written = now.lines.filter((line) => !isRight(line));
  if (!now.isFlags) return written.map((line) => assigned(line, literal(pinned.get(line.name)!)));

  const edits = written.map((line) => flagEdit(line, pinned.get(line.name)!));
  // Without the tag, a flag set is known only by its shifts.
  return edits.some(({ text }) => /\*\*/.test(text)) ? [...now.flagsTag, ...edits] : edits;
}

function flagEdit(line: LineContract, value: Value): TextEdit {
  const bits = positionsOf(BigInt(value));
  const top = bits.at(-1) ?? 0;
  const { bitTag, isBigInt, nameSpan, initializer } = line;
  if (bitTag) return { ...bitTag, text: `@bit ${top}` };
  if (!isBigInt && top > LAST_POWER && bits.length === 1) {
    const text = `/** @bit ${top} */ ${key(line.name)}`;
    return { start: nameSpan.start, end: (initializer ?? nameSpan).end, text };
  }
  const n = isBigInt ? "n" : "";
  if (bits.length === 0) return assigned(line, `0${n}`);
  if (!isBigInt && top > LAST_SHIFT)
    return assigned(line, bits.map((bit) => `2 ** ${bit}`).join(" + "));
  const shifts = bits.map((bit) => `1${n} << ${bit}${n}`);
  return assigned(line, bits.length === 1 ? shifts[0]! : `(${shifts.join(") | (")})`);
}

function assigned({ initializer, nameSpan: { end } }: LineContract, text: string): TextEdit {
  return initializer ? { ...initializer, text } : { start: end, end, text: ` = ${text}` };
}
