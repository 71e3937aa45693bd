/** Gives each line of a flag set its bits. */
import ts from "typescript";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { soleBitOf, widthOf } from "../base/model/bits.ts";
import { MAX_BIT } from "../base/model/limits.ts";
import type { Value } from "../base/model/model.ts";
import { commentAfter, commentsBefore } from "../base/syntax/comments.ts";
import { propertyNameText, withoutParentheses } from "../base/syntax/nodes.ts";
import type { TagUse } from "../base/tags/parse.ts";
import { exactBits, type Resolve } from "./exact-bits.ts";
import { readNotes, tagOf } from "./notes.ts";

/** A line of an enum, as it was written and as the compiler read it. */
export interface WrittenLine {
  readonly node: ts.EnumMember;
  readonly name: string;
  readonly initializer: ts.Expression | undefined;
  readonly stored: Value | undefined;
}

export interface FlagLine extends WrittenLine {
  /** `bare` takes the next free bit, and `tag` the one that `@bit` names. */
  readonly source: "value" | "bare" | "tag";
  readonly bits: bigint;
  /** What a value such as `~0` was, before it was cut down to the flags that there are. */
  readonly standIn: bigint | undefined;
}

export interface FlagLines {
  readonly lines: readonly FlagLine[];
  /** The bits that are flags. */
  readonly known: bigint;
}

/** The largest values of C#'s and Java's integer types, which people write to mean “all”. */
const ALL_ONES = [31n, 32n, 63n, 64n].map((width) => (1n << width) - 1n);
/** How signed integers show their top bit. */
const TOP_BITS = [-(1n << 31n), -(1n << 63n)];

/** The name in `A`, `E.A` or `E["A"]`. */
export function nameIn(expression: ts.Expression, line: ts.EnumMember): string | undefined {
  const node = withoutParentheses(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  if (node.expression.getText() !== line.parent.name.text) return undefined;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

export function nameOfLine({ name }: ts.EnumMember): string {
  return propertyNameText(name) ?? name.getText();
}

/** `undefined` after an error. `constantOf` answers for names from outside the enum. */
export function readFlagLines(
  written: readonly WrittenLine[],
  constantOf: (name: ts.Expression) => bigint | undefined,
  reporter: Reporter,
): FlagLines | undefined {
  const names = new Set(written.map(({ name }) => name));
  const tags = written.map(({ node }) => bitTagOf(node));
  const byName = new Map<string, bigint>();
  const resolverFor =
    ({ node }: WrittenLine): Resolve =>
    (reference) => {
      const name = nameIn(reference, node);
      return name !== undefined && names.has(name) ? byName.get(name) : constantOf(reference);
    };

  // Bare members leave alone every bit that another line asks for, also further down.
  const taken = new Set<number | undefined>();
  for (const [index, line] of written.entries()) {
    const bits = line.initializer && exactBits(line.initializer, resolverFor(line));
    if (tags[index]) taken.add(Number(tags[index].text));
    else if (bits) taken.add(soleBitOf(unsigned(bits)));
  }
  let free = 0;
  const read = written.map((line, index) => {
    const { node, name, initializer, stored } = line;
    const member = `${node.parent.name.text}.${name}`;
    const tag = tags[index];
    let bits: bigint | undefined;
    if (tag) {
      if (!/^\d+$/.test(tag.text)) {
        const problem = `takes the position of a bit, from 0, not "${tag.text}".`;
        return void reporter.report("bad-tag", tag, { tag: "bit", problem });
      }
      bits = 1n << BigInt(Math.min(Number(tag.text), MAX_BIT + 1));
    } else if (initializer) {
      const isWhole = typeof stored === "number" && Number.isInteger(stored);
      bits = exactBits(initializer, resolverFor(line)) ?? (isWhole ? BigInt(stored) : undefined);
    } else if (index === 0 && /^none$/i.test(name)) bits = 0n;
    else {
      while (taken.has(free)) free++;
      bits = 1n << BigInt(Math.min(free++, MAX_BIT + 1));
    }
    if (bits === undefined) return void reporter.report("not-a-flag", node, { member });
    if (widthOf(bits < 0n ? -bits : bits) > MAX_BIT + 1)
      return void reporter.report("bit-too-high", tag ?? node, { member });
    byName.set(name, unsigned(bits));
    const source = tag ? "tag" : initializer ? "value" : "bare";
    return { ...line, source, bits: unsigned(bits) } as const;
  });
  const found = read.filter((line) => line !== undefined);
  if (found.length < written.length) return undefined;

  const known = found.reduce((all, { bits }) => (isFlag(bits) ? all | bits : all), 0n);
  const lines = found.map((line) => {
    const { bits } = line;
    const meansAll = bits < 0n || (ALL_ONES.includes(bits) && (bits & ~known) !== 0n);
    return { ...line, bits: meansAll ? bits & known : bits, standIn: meansAll ? bits : undefined };
  });
  return { lines, known };
}

function isFlag(bits: bigint): boolean {
  return bits > 0n && (bits & (bits - 1n)) === 0n;
}

function unsigned(bits: bigint): bigint {
  return TOP_BITS.includes(bits) ? -bits : bits;
}

export function bitTagOf(node: ts.EnumMember): TagUse | undefined {
  const comments = [...commentsBefore(node), commentAfter(node) ?? []].flat();
  return tagOf(readNotes(node.getSourceFile(), comments, "member"), "bit");
}
