import { MAX_BIT } from "../../generator/base/model/limits.ts";
import { isRecord, type StateFormat } from "../share/state-format.ts";
import { EXAMPLES, type FlagsExample } from "./examples/examples.ts";
import { ID_FORMATS, type IdFormat } from "./readers/ids.ts";

/** All that a link or the draft holds. */
export interface FlagsState {
  readonly definition: string;
  /** The name of the flag set on show. If there is none of that name, the first is shown. */
  readonly enum: string;
  /** The set, in hex without a prefix. */
  readonly value: string;
  readonly expression: string;
  readonly idFormat: IdFormat;
  readonly search: string;
}

type Content = Pick<FlagsState, "definition" | "value" | "expression">;

export function stateOf({ definition, value, expression }: Content): FlagsState {
  return { definition, enum: "", value, expression, idFormat: "enumsmith", search: "" };
}

function sameContent(a: Content, b: Content): boolean {
  return a.definition === b.definition && a.value === b.value && a.expression === b.expression;
}

function isUnchanged(state: FlagsState, example: FlagsExample): boolean {
  const original = Object.entries(stateOf(example));
  return original.every(([key, value]) => state[key as keyof FlagsState] === value);
}

export const FLAGS_FORMAT: StateFormat<FlagsState> = {
  page: "flags",
  version: 1,
  initial: stateOf(EXAMPLES[0]),
  sameContent,
  read(data) {
    if (!isRecord(data)) return undefined;
    const { definition, value, expression } = data;
    if (typeof definition !== "string" || typeof expression !== "string") return undefined;
    if (typeof value !== "string" || !/^[\da-f]+$/.test(value)) return undefined;
    if (value.length > (MAX_BIT + 1) / 4) return undefined;
    return {
      definition,
      enum: typeof data.enum === "string" ? data.enum : "",
      value,
      expression,
      idFormat: ID_FORMATS.find(({ id }) => id === data.idFormat)?.id ?? "enumsmith",
      search: typeof data.search === "string" ? data.search : "",
    };
  },
  examples: {
    toParams(state) {
      const example = EXAMPLES.find((each) => isUnchanged(state, each));
      return example && { example: example.id };
    },
    fromParams(params) {
      const example = EXAMPLES.find(({ id }) => id === params.get("example"));
      return example && stateOf(example);
    },
  },
};
