// Names and text that Kotlin and Java have their own uses for.

/**
 * Opens /* a comment, names C:\users\me, and has a `{ brace`.
 *
 * A second paragraph about {@link Clash.name} and {@link Date}.
 * @see https://example.com
 * @namespace Odd.In.Int
 * @ignoreCase
 */
export enum Clash {
  name, // \u000a is no line end, and \\u none either.
  ordinal,
  values,
  entries,
  Companion,
  BY_VALUE,
  URL,
  HTTPServer,
  utf8Text,
  /** @display "$name ${x} $ \\u0041 $$a $`b`" */
  Dollar,
  名前,
}

/** @lookup */
const it = { [Clash.name]: "b", [Clash.ordinal]: "a" };
/** @lookup many */
const member = { [Clash.name]: 1, [Clash.ordinal]: 1 };
/**
 * @lookup
 * @as class
 */
const classes = { [Clash.name]: 1, [Clash.ordinal]: "one" };
/** @as when */
const whens = { [Clash.name]: [null], [Clash.ordinal]: [1, null] };
/** @as entries */
const lists = { [Clash.name]: [[1.5], []] };
/** @as hashCode */
const hashes = { [Clash.name]: -(2n ** 63n), [Clash.ordinal]: 1n };
/** @deprecated */
const wait = { [Clash.name]: NaN, [Clash.ordinal]: -Infinity, [Clash.values]: -0 };
const url = { [Clash.URL]: URL.URL };

export enum URL { URL }
export enum String { A = "a" }
export enum Object { A }
export enum Enum { A = 1 << 0, B = 1 << 1, Both = A | B }
export enum List { A }
export enum Optional { A }
export enum Number { A = 0.5 }
export enum Integer { A }
export enum Int { A }
export enum Long { A = 5e9 }
export enum Any { A }
export enum Unit { A }
export enum Override { A }
export enum Suppress { A }
export enum Iterable { A }
export enum Double { A }
export enum Companion { A }
export enum Swapped { /** @alias Z */ A = "B", B = "A" }

/** @namespace Other */
export enum Deprecated { /** @deprecated */ Old, New }
const old = { [Unit.A]: Deprecated.Old };

export const tables = () => [it, member, classes, whens, lists, hashes, wait, url, old];
