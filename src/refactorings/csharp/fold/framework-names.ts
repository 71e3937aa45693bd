/** Names of .NET's own library, which every project can use. Code that needs no others may move between projects. */

const TYPES: Readonly<Record<string, string>> = {
  System: `Action ArgumentException ArgumentNullException ArgumentOutOfRangeException Array Char Console Convert DateOnly
    DateTime DateTimeOffset DayOfWeek Enum Environment Exception FormatException Func Guid InvalidOperationException
    Math NotImplementedException NotSupportedException Obsolete String StringComparer StringComparison TimeOnly
    TimeSpan Type Uri ConsoleColor Version`,
  "System.Collections.Frozen": "FrozenDictionary FrozenSet ToFrozenDictionary ToFrozenSet",
  "System.Collections.Generic": `Dictionary HashSet ICollection IDictionary IEnumerable IList IReadOnlyCollection
    IReadOnlyDictionary IReadOnlyList KeyNotFoundException KeyValuePair List GetValueOrDefault`,
  "System.ComponentModel": "InvalidEnumArgumentException",
  "System.Globalization": "CultureInfo",
  "System.Linq": `Enumerable All Any Cast Concat Count Distinct First FirstOrDefault Last Max Min OfType OrderBy Select
    SelectMany Skip Sum Take ToArray ToDictionary ToList Where`,
  "System.Net": "HttpStatusCode",
  "System.Net.Mime": "MediaTypeNames",
  "System.Text": "StringBuilder",
  "System.Threading": "CancellationToken",
  "System.Threading.Tasks": "Task ValueTask",
};

const NAMESPACES = new Map(
  Object.entries(TYPES).flatMap(([namespace, names]) =>
    names.split(/\s+/).map((name) => [name, namespace] as const),
  ),
);

/** The namespace of a type or an extension method. */
export function frameworkNamespaceOf(name: string): string | undefined {
  return NAMESPACES.get(name === "Contains" ? "Any" : name);
}

/** Methods that types have themselves, and that need no `using`. */
export const COMMON_METHODS: RegExp =
  /^(Add\w*|Append\w*|CompareTo|Concat|ContainsKey|Empty|EndsWith|Equals|Format|From\w+|HasFlag|IndexOf|Invoke|IsNullOr\w+|Join|Replace|Split|StartsWith|Substring|To(Lower|Upper)\w*|ToString|Trim\w*|Try\w+|Write(Line)?)$/;
