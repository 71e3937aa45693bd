import { MAX_BIT } from "../../generator/base/model/limits.ts";
import { parseRoute, routeHash } from "../share/route.ts";
import { isRecord, type StateFormat } from "../share/state-format.ts";
import { EXAMPLES } from "./examples/examples.ts";
import { ID_FORMATS, type IdFormat } from "./readers/ids.ts";

/** All that a link or the draft holds. */
export interface FlagsState {
  readonly definition: string;
  /** The name of the flag set on show. If there is none of that name, the first is shown. */
  readonly enum: string;
  /** The set, in hex without a prefix. */
  readonly value: string;
  /** A second set, written alike, while the two are compared. */
  readonly other?: string | undefined;
  readonly expression: string;
  readonly idFormat: IdFormat;
  readonly search: string;
}

type Content = Pick<FlagsState, "definition" | "value" | "expression">;

export function stateOf({ definition, value, expression }: Content): FlagsState {
  return { definition, enum: "", value, expression, idFormat: "enumsmith", search: "" };
}

const CONTENT = ["definition", "value", "other", "expression"] as const;

/** A short link is an example's id, and those of these that differ from the example. It is frozen. */
const SHORT_SETS = ["value", "other"] as const;
const SHORT_KEYS = [...SHORT_SETS, "expression", "idFormat", "search"] as const;

function isSet(hex: unknown): hex is string {
  return typeof hex === "string" && /^[\da-f]+$/.test(hex) && hex.length <= (MAX_BIT + 1) / 4;
}

function read(data: unknown): FlagsState | undefined {
  if (!isRecord(data)) return undefined;
  const { definition, value, other, expression } = data;
  if (typeof definition !== "string" || typeof expression !== "string") return undefined;
  if (!isSet(value) || (other !== undefined && !isSet(other))) return undefined;
  return {
    definition,
    enum: typeof data.enum === "string" ? data.enum : "",
    value,
    other,
    expression,
    idFormat: ID_FORMATS.find(({ id }) => id === data.idFormat)?.id ?? "enumsmith",
    search: typeof data.search === "string" ? data.search : "",
  };
}

/** People write short links too, so a set is a literal in any base. */
function fromParams(params: URLSearchParams): FlagsState | undefined {
  const example = EXAMPLES.find(({ id }) => id === params.get("example"));
  if (!example) return undefined;
  const data: Record<string, unknown> = { ...stateOf(example) };
  for (const key of SHORT_KEYS) data[key] = params.get(key) ?? data[key];
  for (const key of SHORT_SETS) {
    const literal = params.get(key);
    if (literal === null) continue;
    if (!/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(literal)) return undefined;
    data[key] = BigInt(literal).toString(16);
  }
  return read(data);
}

function toParams(state: FlagsState): Record<string, string> | undefined {
  const example = EXAMPLES.find(({ definition }) => definition === state.definition);
  if (!example) return undefined;
  const original = stateOf(example);
  const params: Record<string, string> = { example: example.id };
  for (const key of SHORT_KEYS) if (state[key] !== original[key]) params[key] = state[key] ?? "";
  for (const key of SHORT_SETS) if (key in params) params[key] = `0x${params[key]}`;
  // A route sheds the punctuation at a parameter's end, so such a state needs the packed link.
  const opened = fromParams(parseRoute(routeHash("flags", [], params)).params);
  const isWhole = [...SHORT_KEYS, "enum" as const].every((key) => opened?.[key] === state[key]);
  return isWhole ? params : undefined;
}

export const FLAGS_FORMAT: StateFormat<FlagsState> = {
  page: "flags",
  version: 1,
  initial: stateOf(EXAMPLES[0]),
  sameContent: (a, b) => CONTENT.every((key) => a[key] === b[key]),
  read,
  examples: { toParams, fromParams },
};
