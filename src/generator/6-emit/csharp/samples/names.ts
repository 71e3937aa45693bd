// Names and text that C# has its own uses for.

/** @include efcore */
export enum Awkward {
  System,
  event,
  Awkward,
  Name,
  Name_,
  Value,
  Items,
  Map,
  name,
  value,
  result,
  state,
  field,
  nameof,
  item,
  get_Name,
  op_Equality,
  StringComparer,
  CultureInfo,
  JsonTokenType,
  Action,
  Type,
  Code,
  "in-review",
  "2xl",
  "%",
  $,
  _,
  größe,
  /**
   * Ends a comment *\/ and <tag> & `a<b>`.
   * @display "quote \" backslash \\ *\/ {0} \n \u2028 \ud800 😀"
   */
  Text,
}

/** @lookup */
const code = { [Awkward.event]: "e", [Awkward.field]: "f" };
const other = { [Awkward.event]: Awkward.field, [Awkward.field]: Awkward.value };

export enum Action { Run, Stop }
export enum Type { A }
export enum Map { A }
export enum System { A }
export enum lower { a }
export enum Empty {}

/** @deprecated */
export enum Obsolete { A }

// Each names the other, so neither can be made first.
const action = { [Awkward.System]: [Action.Run] };
/** @lookup */
const awkward = { [Action.Run]: Awkward.System, [Action.Stop]: Awkward.event };

/** @flags */
export enum Bits { value = 1, None = 2, All = 4, Flags = 8, BigInteger = 16, Convert = 32, result = ~0 }

/** @omit names, fromName, fromValue, parse, json, is, compareTo, match */
export enum Bare { Map, Switch }

/**
 * @flags
 * @omit parse, json, id
 */
export enum BareFlags { A, B }

/**
 * @open
 * @json none
 */
export enum OpenBare { A = 0.5 }

export const tables = () => [code, other, action, awkward];
