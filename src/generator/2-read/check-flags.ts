/** Faults in the values of a flag set. */
import ts from "typescript";
import { inWords } from "../../text/in-words.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { positionsOf, soleBitOf } from "../base/model/bits.ts";
import { isIdentifier } from "../base/model/literals.ts";
import type { Fix, TextEdit } from "../base/model/result.ts";
import { spanOf, withoutParentheses } from "../base/syntax/nodes.ts";
import { setTagEdits } from "../base/tags/set-tag.ts";
import { positionIn } from "./exact-bits.ts";
import { bitTagOf, type FlagLine, type FlagLines } from "./flag-lines.ts";

/** `2 ** 1024` is `Infinity`. */
const LAST_BIT_OF_A_NUMBER = 1023;

export function strayLines({ lines, known }: FlagLines): FlagLine[] {
  return lines.filter(({ bits }) => soleBitOf(bits) === undefined && (bits & ~known) !== 0n);
}

/** `file` is the definition as it was written. */
export function checkFlags(flags: FlagLines, file: ts.SourceFile, reporter: Reporter): void {
  const { lines, known } = flags;
  const owners = new Map<number, FlagLine>();
  const freeBit = soleBitOf(~known & (known + 1n))!;
  const toFreeBit = (line: FlagLine): Fix => ({
    title: `Give ${line.name} the free bit ${freeBit}`,
    edits: [movedTo(line, freeBit)],
  });

  for (const line of lines) {
    const bit = line.standIn === undefined ? soleBitOf(line.bits) : undefined;
    const first = bit === undefined ? undefined : owners.get(bit);
    if (bit !== undefined && !first) owners.set(bit, line);
    if (!first || isOtherName(line)) continue;
    const canRefer = isIdentifier(first.name) && line.source === "value" && isEnum(line);
    const title = `Make ${line.name} another name for ${first.name}`;
    reporter.report("shared-bit", line.node, { member: line.name, first: first.name, bit: bit! }, [
      toFreeBit(line),
      ...(canRefer ? [{ title, edits: [assigned(line, first.name)] }] : []),
    ]);
  }

  for (const line of strayLines(flags)) {
    const stray = positionsOf(line.bits & ~known);
    const bits = `${stray.length > 1 ? "bits" : "bit"} ${inWords(stray.map(String))}`;
    const kept = line.bits & known;
    const text = `0x${kept.toString(16)}${typeof line.stored === "bigint" ? "n" : ""}`;
    reporter.report("stray-bits", line.node, { member: line.name, bits }, [
      toFreeBit(line),
      ...(kept ? [{ title: `Take ${bits} out of it`, edits: [assigned(line, text)] }] : []),
    ]);
  }
  checkStoredValues(lines, file, reporter);
}

/** Says where the class differs from what TypeScript makes of the same lines. */
function checkStoredValues(
  lines: readonly FlagLine[],
  file: ts.SourceFile,
  reporter: Reporter,
): void {
  const differing = lines.filter(
    ({ bits, stored, standIn }) =>
      standIn === undefined && typeof stored === "number" && stored !== Number(bits),
  );
  const placed = differing.filter(({ source }) => source !== "value");
  const [first] = placed;
  if (first) {
    const members = inWords(placed.map(({ name }) => name));
    const bare = lines.filter(({ source, bits }) => source === "bare" && bits > 0n);
    const edits = bare.map((line) => movedTo(line, soleBitOf(line.bits)!));
    const fixes = bare.length > 0 ? [{ title: "Write the bits out, to pin them", edits }] : [];
    reporter.report("renumbered-flags", first.node, { members }, fixes);
  }

  const shifts = differing.filter(
    ({ source, initializer }) => source === "value" && positionIn(initializer!, () => 0n),
  );
  // Where there are such causes, a union differs only because its parts do.
  const wrapped = first || shifts.length > 0 ? shifts : differing;
  const [line] = wrapped;
  if (!line) return;
  const name = line.node.parent.name.getStart();
  const edits = [
    ...(setTagEdits(file, name, { tag: "flags", value: "" }) ?? []),
    ...shifts.map((each) => movedTo(each, soleBitOf(each.bits)!)),
  ];
  const others = wrapped.slice(1).map((each) => each.name);
  const facts = {
    member: line.name,
    stored: String(line.stored),
    meant: `${soleBitOf(line.bits) === undefined ? "bits" : "bit"} ${inWords(positionsOf(line.bits).map(String))}`,
    others: others.length > 0 ? ` The same goes for ${inWords(others)}.` : "",
  };
  const fixes =
    shifts.length > 0 ? [{ title: "Write powers of two, which do not wrap", edits }] : [];
  reporter.report("wrapped-shift", line.node, facts, fixes);
}

function isEnum({ node, initializer }: FlagLine): boolean {
  return node.initializer === initializer;
}

function isOtherName({ initializer, node, source }: FlagLine): boolean {
  const value = source === "value" && initializer && withoutParentheses(initializer);
  const isReference = value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
  return !!isReference || /@deprecated\b/.test(node.getFullText());
}

function assigned({ node, initializer }: FlagLine, text: string): TextEdit {
  return initializer
    ? { ...spanOf(initializer), text }
    : { start: node.name.end, end: node.end, text: ` = ${text}` };
}

function movedTo(line: FlagLine, bit: number): TextEdit {
  const tag = bitTagOf(line.node);
  if (tag) return { start: tag.start, end: tag.end, text: `@bit ${bit}` };
  if (typeof line.stored === "bigint") return assigned(line, `1n << ${bit}n`);
  if (bit <= LAST_BIT_OF_A_NUMBER) return assigned(line, bit < 31 ? `1 << ${bit}` : `2 ** ${bit}`);
  return { ...spanOf(line.node), text: `/** @bit ${bit} */ ${line.node.name.getText()}` };
}
