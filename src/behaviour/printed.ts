/** Printed expressions, and the parentheses and line breaks between them. */

/**
 * How tightly an operator binds. The languages disagree on bits, shifts and `??`, so those take
 * parentheses on both sides.
 */
export const LEVEL = {
  conditional: 0,
  "??": 1,
  "||": 2,
  "&&": 3,
  bits: 4,
  equality: 5,
  order: 6,
  sum: 7,
  product: 8,
  unary: 9,
  primary: 10,
} as const;

export interface Printed {
  readonly text: string;
  readonly level: number;
  readonly operator?: string;
  /** The same on several lines, for where it does not fit on one. */
  readonly broken?: readonly string[];
}

export function primary(text: string): Printed {
  return { text, level: LEVEL.primary };
}

export function prefixed(prefix: string, operand: Printed): Printed {
  const isDoubled = /^[-+]/.test(operand.text);
  return {
    text: prefix + within(operand, isDoubled ? LEVEL.primary : LEVEL.unary),
    level: LEVEL.unary,
  };
}

/** A number, whose sign is an operator. */
export function signed(text: string): Printed {
  return { text, level: text.startsWith("-") ? LEVEL.unary : LEVEL.primary };
}

/** A double on the JVM, where `owner` has the constants for those that no literal gives. */
export function doubleText(value: number, owner: () => string): string {
  if (Number.isNaN(value)) return `${owner()}.NaN`;
  if (!Number.isFinite(value)) return `${owner()}.${value > 0 ? "POSITIVE" : "NEGATIVE"}_INFINITY`;
  const digits = Object.is(value, -0) ? "-0" : String(value).replace("e+", "e");
  return /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
}

export function within({ text, level }: Printed, least: number = LEVEL.primary): string {
  return level < least ? `(${text})` : text;
}

export function applied(callee: string, ...items: Printed[]): Printed {
  return primary(`${callee}(${items.map(({ text }) => text).join(", ")})`);
}

/** `receiver.a().b()`, from the links `.a()` and `.b()`. */
export function chained(receiver: Printed, ...links: string[]): Printed {
  const start = receiver.level === LEVEL.primary && receiver.broken;
  const broken = [...(start || [within(receiver)]), ...links];
  return { ...primary(broken.join("")), broken };
}

function levelOf(operator: string): number {
  if (operator === "??" || operator === "?:") return LEVEL["??"];
  if (operator === "||" || operator === "&&") return LEVEL[operator];
  if (/^[=!]==?$/.test(operator)) return LEVEL.equality;
  if (/^[<>]=?$/.test(operator)) return LEVEL.order;
  if (/^[-+]$/.test(operator)) return LEVEL.sum;
  return /^[*/%]$/.test(operator) ? LEVEL.product : LEVEL.bits;
}

/** With `leads`, a broken line begins with the operator; without, the one before ends with it. */
export function infix(left: Printed, operator: string, right: Printed, leads: boolean): Printed {
  const level = levelOf(operator);
  const isApart = level === LEVEL.bits || level === LEVEL["??"];
  const goesOn = left.operator === operator && level !== LEVEL.equality;
  const least = (usual: number): number => (isApart ? LEVEL.unary : usual);
  const first = goesOn ? left.text : within(left, least(level + Number(level === LEVEL.equality)));
  const second = within(right, least(level + 1));
  const isLongChain = left.level === LEVEL.primary && first.length > ROOM - 12;
  const before = (goesOn || isLongChain) && left.broken ? left.broken : [first];
  return {
    text: `${first} ${operator} ${second}`,
    level,
    operator,
    broken: leads
      ? [...before, `${operator} ${second}`]
      : [...before.slice(0, -1), `${before.at(-1)} ${operator}`, second],
  };
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** What a line may take, less the indentation of a method within a member. */
export const ROOM = 92;

/** A statement around an expression, on one line if it fits. */
export function fitted(
  before: string,
  { text, broken = [], operator }: Printed,
  after = "",
): string[] {
  const [first, ...rest] = operator === "+" ? packed(broken, ROOM - before.length) : broken;
  if (before.length + text.length <= ROOM || rest.length === 0) return [before + text + after];
  return [before + first, ...indented(rest).map((line, at) => line + (rest[at + 1] ? "" : after))];
}

/** The parts of a text are short, so several share a line. */
function packed(pieces: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    const fits = last !== undefined && last.length + piece.length < room;
    if (fits) lines[lines.length - 1] = `${last}${piece.startsWith(".") ? "" : " "}${piece}`;
    else lines.push(piece);
  }
  return lines;
}
