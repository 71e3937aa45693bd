/** The members that follow from a key, for smart enums and value objects alike. */
import { arrow, braces, call, collection } from "../../../generator/6-emit/csharp/layout.ts";
import { escaped } from "../../../generator/6-emit/csharp/literals.ts";
import { type Code, lines, paragraphs } from "../../../generator/base/model/code.ts";
import { hasModifier, storedIn } from "../../../importers/csharp/libraries/forms.ts";
import { pathOf, primitiveOf } from "../../../importers/csharp/types.ts";
import type { Supplied } from "./part.ts";
import type { TypeSite } from "./program.ts";

export interface Key {
  readonly name: string;
  readonly type: string;
}

export function isText(type: string): boolean {
  return primitiveOf(pathOf(type.replace(/\?$/, "")))?.kind === "string";
}

export function isNumber(type: string): boolean {
  return /^(integer|float|double|decimal)$/.test(primitiveOf(pathOf(type))?.kind ?? "");
}

/** Whether .NET can parse and order it. */
export function isSimple(type: string): boolean {
  return isText(type) || isNumber(type) || /^(System\.)?(Guid|Date\w+|Time(Span|Only))$/.test(type);
}

/** The static instances that a class makes of itself. Another name for one is left out. */
export function instancesIn(parts: readonly TypeSite[]): string[] {
  const own = parts.flatMap(({ node }) => storedIn(node));
  const nested = parts.flatMap(({ node }) => node.descendantsOfType("class_declaration"));
  const types = new Set(
    nested
      .filter(({ children }) =>
        children.some(({ type, text }) => type === "base_list" && text.includes(parts[0]!.name)),
      )
      .map((each) => each.childForFieldName("name")?.text),
  ).add(parts[0]!.name);
  return own
    .filter(({ declaration }) => hasModifier(declaration, "static"))
    .filter(({ declaration }) => hasModifier(declaration, "public", "internal"))
    .filter(({ type }) => types.has(pathOf(type.text).at(-1)))
    .filter(({ value }) => !value || !/^(identifier|member_access_expression)$/.test(value.type))
    .map(({ name }) => name);
}

/** The list is made when it is first read, since the parts of a class start in no set order. */
export function listOf(self: string, name: string, items: readonly string[]): Supplied {
  return {
    code: paragraphs(
      `private static IReadOnlyList<${self}>? _items;`,
      collection(`public static IReadOnlyList<${self}> ${name} => _items ??=`, items),
    ),
  };
}

export function ordering(self: string, key: Key, comparer: string, isStruct = false): Supplied[] {
  const compare = isText(key.type) ? `StringComparer.${comparer}` : `Comparer<${key.type}>.Default`;
  const result = `${compare}.Compare(${key.name}, other.${key.name})`;
  const method = isStruct
    ? arrow(`public int CompareTo(${self} other)`, result)
    : arrow(`public int CompareTo(${self}? other)`, `other is null ? 1 : ${result}`);
  const operators = ["<", "<=", ">", ">="].map(
    (sign) =>
      `public static bool operator ${sign}(${self} left, ${self} right) => left.CompareTo(right) ${sign} 0;`,
  );
  return [
    { code: method, unless: "CompareTo", implements: `IComparable<${self}>` },
    ...(isText(key.type) ? [] : [{ code: lines(...operators), unless: "<" }]),
  ];
}

/** `tryMake` takes a key, and has the instance in its `out` parameter. */
export function parsing(self: string, { type }: Key, tryMake: string): Supplied {
  const body = isText(type)
    ? [`result = default;`, `return s is not null && ${tryMake}(s, out result);`]
    : [
        `result = default;`,
        `return ${type}.TryParse(s, provider, out var key) && ${tryMake}(key, out result);`,
      ];
  return {
    unless: "Parse",
    implements: `IParsable<${self}>`,
    code: paragraphs(
      arrow(
        `public static ${self} Parse(string s, IFormatProvider? provider)`,
        `TryParse(s, provider, out var result) ? result : throw new FormatException("This is no valid ${self}.")`,
      ),
      braces(
        `public static bool TryParse(string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out ${self} result)`,
        ...body,
      ),
    ),
  };
}

export function printing({ name, type }: Key): Supplied[] {
  const text = isText(type) ? name : `${name}.ToString()${isSimple(type) ? "" : ' ?? ""'}`;
  const formatted = `public string ToString(string? format, IFormatProvider? formatProvider = null) => ${name}.ToString(format, formatProvider);`;
  return [
    { code: `public override string ToString() => ${text};`, unless: "ToString" },
    ...(isNumber(type)
      ? [{ code: formatted, unless: "ToString", implements: "IFormattable" }]
      : []),
  ];
}

/** Each takes one argument for each member, so that a caller who misses one does not compile. */
export function matching(self: string, items: readonly string[]): Supplied[] {
  const parameters = items.map((item) =>
    escaped(item.replace(/^@/, "").replace(/^./, (first) => first.toLowerCase())),
  );
  const own = (index: number): string =>
    `this == ${parameters[index] === items[index] ? `${self}.` : ""}${items[index]}`;
  const unknown = 'throw new ArgumentOutOfRangeException(null, $"Unknown item {this}.");';
  const method = (head: string, type: string, use: string, first: string[] = []): Code =>
    braces(
      call(`public ${head}`, [...first, ...parameters.map((name) => `${type} ${name}`)]),
      ...parameters.map((name, index) =>
        head.startsWith("void")
          ? `${index > 0 ? "else " : ""}if (${own(index)}) ${name}${use};`
          : `if (${own(index)}) return ${name}${use};`,
      ),
      head.startsWith("void") ? `else ${unknown}` : unknown,
    );
  const state = [`TState ${parameters.includes("state") ? "context" : "state"}`];
  const withState = `(${state[0]!.slice(7)})`;
  return [
    {
      unless: "Switch",
      whenUsed: "Switch",
      code: paragraphs(
        method("void Switch", "System.Action", "()"),
        method("void Switch<TState>", "System.Action<TState>", withState, state),
        method("TResult Switch<TResult>", "Func<TResult>", "()"),
        method("TResult Switch<TState, TResult>", "Func<TState, TResult>", withState, state),
      ),
    },
    { unless: "Map", whenUsed: "Map", code: method("TResult Map<TResult>", "TResult", "") },
  ];
}

/** `tests` compare `this` with `other`. */
export function equality(self: string, isStruct: boolean, tests: string[], hash: string): Supplied {
  const operand = isStruct ? self : `${self}?`;
  const all = [...(isStruct ? [] : ["other is not null"]), ...tests];
  return {
    unless: "Equals",
    implements: `IEquatable<${self}>`,
    code: paragraphs(
      arrow(
        `public bool Equals(${operand} other)`,
        all.join(tests.length > 1 ? "\n&& " : " && ") || "true",
      ),
      `public override bool Equals(object? obj) => obj is ${self} other && Equals(other);`,
      arrow("public override int GetHashCode()", hash),
      lines(
        `public static bool operator ==(${operand} left, ${operand} right) => ${isStruct ? "left.Equals(right)" : "Equals(left, right)"};`,
        `public static bool operator !=(${operand} left, ${operand} right) => !(left == right);`,
      ),
    ),
  };
}
