/** The names of .NET's types. Reading one notes its `using`, or spells it out where it is hidden. */

const TYPES = {
  Action: "System",
  ArgumentException: "System",
  ArgumentNullException: "System",
  ArgumentOutOfRangeException: "System",
  Console: "System",
  Convert: "System",
  DateTimeOffset: "System",
  Enum: "System",
  Exception: "System",
  Flags: "System",
  FormatException: "System",
  Func: "System",
  IComparable: "System",
  IEquatable: "System",
  IFormatProvider: "System",
  IFormattable: "System",
  IParsable: "System",
  InvalidOperationException: "System",
  Obsolete: "System",
  OverflowException: "System",
  StringComparer: "System",
  StringComparison: "System",
  Type: "System",
  Comparer: "System.Collections.Generic",
  FrozenDictionary: "System.Collections.Frozen",
  Dictionary: "System.Collections.Generic",
  HashSet: "System.Collections.Generic",
  IEnumerable: "System.Collections.Generic",
  IEqualityComparer: "System.Collections.Generic",
  IReadOnlyList: "System.Collections.Generic",
  IReadOnlySet: "System.Collections.Generic",
  List: "System.Collections.Generic",
  ConcurrentDictionary: "System.Collections.Concurrent",
  UnreachableException: "System.Diagnostics",
  MaybeNullWhen: "System.Diagnostics.CodeAnalysis",
  NotNullWhen: "System.Diagnostics.CodeAnalysis",
  SuppressMessage: "System.Diagnostics.CodeAnalysis",
  CultureInfo: "System.Globalization",
  NumberStyles: "System.Globalization",
  ILookup: "System.Linq",
  BigInteger: "System.Numerics",
  IBinaryInteger: "System.Numerics",
  JsonException: "System.Text.Json",
  JsonSerializerOptions: "System.Text.Json",
  JsonTokenType: "System.Text.Json",
  Utf8JsonReader: "System.Text.Json",
  Utf8JsonWriter: "System.Text.Json",
  JsonConverter: "System.Text.Json.Serialization",
  JsonStringEnumConverter: "System.Text.Json.Serialization",
  JsonStringEnumMemberName: "System.Text.Json.Serialization",
  Regex: "System.Text.RegularExpressions",
} as const;

/** These stand in expressions, where a field or a property hides a type too. */
const IN_EXPRESSIONS =
  /^(BigInteger|Console|Convert|CultureInfo|DateTimeOffset|Enum|JsonTokenType|NumberStyles|Regex|StringCompar(er|ison))$/;

export type Framework = { readonly [Name in keyof typeof TYPES]: string };

export function frameworkOf(
  usings: Set<string>,
  types: Pick<ReadonlySet<string>, "has">,
  members: Pick<ReadonlySet<string>, "has">,
): Framework {
  const framework = {};
  for (const [name, namespace] of Object.entries(TYPES)) {
    const get = (): string => {
      // Many projects have their own, in files that the generator does not see.
      if (name === "Type" || name === "Action")
        return `${types.has("System") ? "global::" : ""}System.${name}`;
      const isHidden = types.has(name) || (IN_EXPRESSIONS.test(name) && members.has(name));
      // A needless `using` could make the user's names ambiguous. This one has extension methods.
      if (!isHidden || name === "FrozenDictionary") usings.add(namespace);
      return isHidden ? `global::${namespace}.${name}` : name;
    };
    Object.defineProperty(framework, name, { get });
  }
  return framework as Framework;
}
