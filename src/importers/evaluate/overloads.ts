/** Chooses the constructor that a call means, or none where that is in doubt. */
import type { Constructor, Parameter, Type, Value } from "../model.ts";
import { wrap } from "../syntax/literals.ts";

export interface Passed {
  readonly name: string | undefined;
  readonly value: Value;
}

export interface Binding {
  readonly chosen: Constructor;
  /** The values for each parameter that has any. Only a rest parameter has several. */
  readonly values: ReadonlyMap<Parameter, readonly Value[]>;
}

interface Candidate extends Binding {
  /** For each argument, how far it is from its parameter's type. `NaN` if that is not known. */
  readonly distances: readonly number[];
  readonly spreads: boolean;
  readonly defaults: number;
}

export function chooseConstructor(
  constructors: readonly Constructor[],
  passed: readonly Passed[],
): Binding | undefined {
  const bound = constructors.flatMap((each) => bind(each, passed) ?? []);
  if (bound.length === 1) return bound[0];
  const fitting = bound.filter(({ distances }) => !distances.includes(Infinity));
  // A rest parameter is the last resort.
  const direct = fitting.filter(({ spreads }) => !spreads);
  const isSure = ({ distances }: Candidate): boolean => !distances.some(Number.isNaN);
  const rivals = direct.some(isSure) ? direct : fitting;
  const typeAt = ({ chosen }: Candidate, index: number): string => {
    const { type, isRest } = chosen.parameters[Math.min(index, chosen.parameters.length - 1)]!;
    return JSON.stringify(isRest && type?.kind === "list" ? type.element : type);
  };
  const beats = (a: Candidate, b: Candidate): boolean => {
    const gaps = a.distances.map((distance, index) =>
      Number.isNaN(distance) && !passed[index]!.name && typeAt(a, index) === typeAt(b, index)
        ? 0
        : distance - b.distances[index]!,
    );
    const cost = ({ spreads, defaults }: Candidate): number => (spreads ? 1000 : 0) + defaults;
    return gaps.every((gap) => gap <= 0) && (gaps.some((gap) => gap < 0) || cost(a) < cost(b));
  };
  return rivals.find((a) => rivals.every((b) => a === b || beats(a, b)));
}

function bind(chosen: Constructor, passed: readonly Passed[]): Candidate | undefined {
  const { parameters } = chosen;
  const rest = parameters.findIndex(({ isRest }) => isRest);
  const values = new Map<Parameter, Value[]>();
  const distances: number[] = [];
  for (const [index, { name, value }] of passed.entries()) {
    const parameter = name
      ? parameters.find((each) => each.name === name)
      : parameters[rest < 0 ? index : Math.min(index, rest)];
    if (!parameter || (values.has(parameter) && !parameter.isRest)) return undefined;
    values.set(parameter, [...(values.get(parameter) ?? []), value]);
    const { type, isRest } = parameter;
    distances.push(
      distance(
        value,
        isRest && type?.kind === "list" && value.kind !== "list" ? type.element : type,
      ),
    );
  }
  const missing = parameters.filter((each) => !values.has(each) && !each.isRest);
  if (missing.some(({ value }) => !value)) return undefined;
  return { chosen, values, distances, spreads: rest >= 0, defaults: missing.length };
}

const REALS = ["float", "double", "decimal"];
const ANYTHING = 100;

function distance(value: Value, type: Type | undefined): number {
  if (!type || value.kind === "unknown") return NaN;
  const owner = "owner" in value ? value.owner : undefined;
  if (type.kind === "named") {
    const name = type.path.at(-1)!;
    if (owner?.name === name) return 0;
    if (/^(object|Object|Any)$/.test(name)) return ANYTHING;
    // No other class is a string or a number, but an enum may implement an interface.
    return value.kind === "member" || value.kind === "null" ? NaN : ANYTHING - 1;
  }
  if (value.kind === "null")
    return type.kind === "string" || type.kind === "list" || type.isBoxed ? 1 : Infinity;
  const boxing = type.isBoxed ? 20 : 0;
  if (owner) return Infinity;
  if (value.kind === "list" && type.kind === "list")
    return Math.max(0, ...value.items.map((item) => distance(item, type.element)));
  if (value.kind === "integer" && type.kind === "integer") {
    if (type.bits === value.type.bits && type.signed === value.type.signed) return boxing;
    if (type.bits > value.type.bits && (type.signed || !value.type.signed))
      return boxing + type.bits / 16;
    // C# and Kotlin narrow a constant that fits, and Java does not, so no rival may be close.
    return wrap(value.value, type) === value.value && value.type.bits <= 32 ? NaN : Infinity;
  }
  if (value.kind === type.kind) return boxing;
  if (value.kind === "char" && type.kind === "integer")
    return type.bits > 16 ? type.bits / 16 : Infinity;
  const widens =
    value.kind === "integer" ||
    value.kind === "char" ||
    (value.kind === "float" && type.kind === "double");
  return widens && REALS.includes(type.kind) ? boxing + 10 + REALS.indexOf(type.kind) : Infinity;
}
