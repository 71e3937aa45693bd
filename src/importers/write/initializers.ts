/** Writes each member's value as it was written, wherever TypeScript makes the same of it. */
import type { Source } from "../diagnostics.ts";
import type { Expression } from "../model.ts";
import { quoted } from "../resolve/annotations.ts";
import { type Draft, type DraftMember, isSafe } from "../resolve/draft.ts";
import { isFlag } from "../resolve/numbers.ts";
import { access, isIdentifier } from "./lines.ts";
import { RESERVED } from "./names.ts";

export interface Initializer {
  /** `undefined` where the member follows on from the last. */
  readonly text: string | undefined;
  /** The original expression, where a bare number has taken its place. */
  readonly original?: string;
}

interface Written {
  readonly text: string;
  /** What JavaScript makes of the text. */
  readonly value: number;
  readonly operator?: string;
}

/** No `enum` holds a bigint, so such values go in an `as const` object. */
export function needsBigints({ members }: Draft): boolean {
  return members.some(({ value }) => typeof value === "bigint" && !isSafe(value));
}

export function initializersOf(draft: Draft, name: string, source: Source): Initializer[] {
  const suffix = needsBigints(draft) ? "n" : "";
  const earlier = new Map<string, Written>();
  let previous: DraftMember["value"] = -1n;

  const translate = (expression: Expression): Written | undefined => {
    const written = source.brief(expression.span);
    if (expression.kind === "name") {
      const isOwn =
        expression.path.length === 1 || expression.path.at(-2) === draft.declaration.name;
      return isOwn ? earlier.get(expression.path.at(-1)!) : undefined;
    }
    if (
      expression.kind === "cast" ||
      (expression.kind === "unary" && expression.operator === "checked")
    )
      return translate(expression.operand);
    if (expression.kind === "constant") {
      const digits = /^(0x[\da-f_]+|0b[01_]+|[\d_]+)[ul]*$/i.exec(written)?.[1];
      const text = digits
        ?.replace(/^(0[xb])_+/i, "$1")
        .replace(/_+/g, "_")
        .replace(/^[0_]+(?=\d[\d_]*$)/, "")
        .replace(/^0[XB]/, (base) => base.toLowerCase());
      return text === undefined ? undefined : { text, value: Number(text.replaceAll("_", "")) };
    }
    if (expression.kind === "unary") {
      const operand = translate(expression.operand);
      if (!operand || !/^[-~]$/.test(expression.operator)) return undefined;
      const text =
        /^[-~]/.test(operand.text) || operand.operator ? `(${operand.text})` : operand.text;
      return {
        text: expression.operator + text,
        value: expression.operator === "-" ? -operand.value : ~operand.value,
      };
    }
    if (expression.kind !== "binary") return undefined;
    const { operator } = expression;
    const [left, right] = [translate(expression.left), translate(expression.right)];
    if (!left || !right) return undefined;
    const [a, b] = [left.value, right.value];
    const value = {
      "|": a | b,
      "&": a & b,
      "^": a ^ b,
      "+": a + b,
      "-": a - b,
      "<<": b >= 0 && b < 31 && a * 2 ** b < 2 ** 31 ? a << b : undefined,
    }[operator];
    // A flag set reads its operators without wrapping, which agrees only within 32 signed bits.
    if (value === undefined || [a, b].some((each) => each !== (each | 0))) return undefined;
    const first = left.operator && left.operator !== operator ? `(${left.text})` : left.text;
    return {
      text: `${first} ${operator} ${right.operator ? `(${right.text})` : right.text}`,
      value,
      operator,
    };
  };

  const initializerOf = ({ value, sameAs, source: member }: DraftMember): Initializer => {
    const first = sameAs && !suffix ? earlier.get(sameAs.source.name)?.text : undefined;
    if (first) return { text: first };
    if (typeof value !== "bigint") return { text: value === undefined ? undefined : quoted(value) };
    const expression = draft.declaration.integer && member.value;
    const follows = typeof previous === "bigint" && value === previous + 1n;
    if (draft.declaration.integer && !expression && follows && !suffix && !draft.isFlags)
      return { text: undefined };
    const kept = expression && translate(expression);
    if (kept && !suffix && Object.is(kept.value, Number(value))) return { text: kept.text };
    const written = expression
      ? source.text.slice(expression.span.start, expression.span.end).replace(/\s+/g, " ")
      : "";
    const isObvious = /^[-(]*(0[xb][\da-f_]+|[\d_]+)[ul]*\)*$|^\(?1[ul]* ?<< ?\d+\)?$|^$/i.test(
      written,
    );
    const asBits = draft.isFlags || written.includes("<<");
    return {
      text: numeral(value, asBits, /^0x/i.test(written), suffix),
      original: isObvious ? undefined : balanced(written),
    };
  };

  return draft.members.map((member, index) => {
    let initializer = initializerOf(member);
    // After another name for an earlier member, counting would go on from that one.
    if (member.value === undefined && !member.sameAs && draft.members[index - 1]?.sameAs)
      initializer = {
        text: String(draft.members.slice(0, index).filter(({ sameAs }) => !sameAs).length),
      };
    const own = member.source.name;
    const text = isIdentifier(own) && !RESERVED.has(own) ? own : access(name, own);
    earlier.set(own, { text, value: Number(member.value) });
    previous = member.value;
    return initializer;
  });
}

/** The span of `(A) - 1` starts behind its first parenthesis: see `falseCasts`. */
function balanced(code: string): string {
  return /^[\w.]+\)/.test(code) ? `(${code}` : code;
}

function numeral(value: bigint, asBits: boolean, asHex: boolean, suffix: string): string {
  if (asBits && isFlag(value)) {
    const bit = value.toString(2).length - 1;
    return suffix ? `1n << ${bit}n` : bit < 31 ? `1 << ${bit}` : `2 ** ${bit}`;
  }
  const isHex = (asBits || asHex) && value > 9n;
  return (isHex ? `0x${value.toString(16)}` : String(value)) + suffix;
}
