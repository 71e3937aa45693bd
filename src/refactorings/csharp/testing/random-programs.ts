/** Random C# programs around one enum: its shape, what stands beside it, and how it is used. */
import fc from "fast-check";

const SHAPES = [
  "public enum Size { A, B, C }",
  "public enum Size { A = 40, B = 20, C = 30 }",
  "public enum Size : byte { A = 1, B = 0, C = 7, Twin = A }",
  "public enum Size : long { A = -1, B = 5_000_000_000, C }",
  "[Flags] public enum Size { A = 1 << 0, B = 1 << 1, C = A | B }",
];

/** A declaration, and a call of it with `s`. */
const HELPERS = [
  [
    "public static decimal Price(this Size s) => s switch { Size.A => 3.10m, Size.B => 9m, _ => throw new ArgumentException(nameof(s)) };",
    "s.Price()",
  ],
  [
    "public static int Cost(this Size s, int kg) { switch (s) { case Size.A: case Size.C: return kg * 2; case Size.B: { var t = kg + 1; return t; } default: return (int)s; } }",
    "s.Cost(3)",
  ],
  [
    'public static string Word(Size s) { if (s == Size.A) return "a"; else if (s is Size.B) { return $"{s}!"; } return "other"; }',
    "Helpers.Word(s)",
  ],
  ["internal static bool IsBig(Size s) => s != Size.A && s != Size.B;", "Helpers.IsBig(s)"],
  ["internal static bool IsEarly(this Size s) { return s is Size.A or Size.B; }", "s.IsEarly()"],
  [
    'internal static string? Tag(Size? s) => s switch { Size.A => "a", Size.C => null, _ => "none" };',
    "Helpers.Tag(s) + Helpers.Tag(null)",
  ],
  [
    "public static Size Next(this Size s) => s switch { Size.A => Size.B, Size.B => Size.C, _ => s };",
    "s.Next()",
  ],
  [
    'internal static string Heavy(this Size s, int kg) => s switch { Size.A when kg > 2 => "over", Size.A => "a", _ => s.ToString() };',
    "s.Heavy(3) + s.Heavy(1)",
  ],
  [
    "public static int Say(this Size s) { Tell(s, 1); return 0; } private static void Tell(Size s, int n) { switch (s) { case Size.A: Console.Write(n); break; case Size.B: break; default: Console.Write(-n); break; } }",
    "s.Say()",
  ],
  [
    'internal static readonly Dictionary<Size, string> Labels = new() { [Size.A] = "a", [Size.B] = "b", [Size.C] = "c" };',
    "Helpers.Labels[s]",
  ],
  [
    "internal static readonly IReadOnlyDictionary<Size, int> Weights = new Dictionary<Size, int> { { Size.B, 2 }, { Size.C, 0 } };",
    'Helpers.Weights.TryGetValue(s, out var w) + " " + w + Helpers.Weights.ContainsKey(s)',
  ],
  [
    "public static readonly Dictionary<Size, Size> After = new() { [Size.A] = Size.C, [Size.B] = Size.A };",
    'string.Join(",", Helpers.After.Keys) + Helpers.After[s]',
  ],
];

/** Statements about `s`, `maybe` and `box` that a class can do too. */
const USES = [
  "Console.WriteLine(s);",
  'Show(() => $"{s} {s:D} {(long)s} " + s.ToString());',
  "Show(() => s == Size.A || s != Size.C);",
  "Show(() => s < Size.B); Show(() => s.CompareTo(Size.C) > 0);",
  "Show(() => s == 0);",
  "Show(() => s is Size.B); Show(() => s is not Size.A && maybe is Size.C or Size.B);",
  "switch (s) { case Size.A: Show(() => 1); break; case Size.B when maybe != null: Show(() => 2); break; default: Show(() => 3); break; }",
  "Show(() => maybe switch { Size.A => 1, null => 2, _ => 3 });",
  "Show(() => box is { Size: Size.B });",
  'Show(() => maybe.HasValue ? maybe.Value.ToString() : "none"); Show(() => !maybe.HasValue);',
  "Show(() => maybe.GetValueOrDefault().ToString()); Show(() => (maybe ?? Size.B) == s);",
  "Show(() => s.HasFlag(Size.B)); Show(() => (s & Size.B) != 0); Show(() => (s | Size.A).ToString());",
  'Show(() => Enum.Parse<Size>("B").ToString() + (Size)Enum.Parse(typeof(Size), "c", true));',
  'Show(() => Enum.TryParse<Size>("7", out var seven) + " " + seven + Enum.TryParse("x", out Size none) + none);',
  'foreach (var each in Enum.GetValues<Size>()) Show(() => (long)each); Show(() => string.Join(",", Enum.GetNames(typeof(Size))));',
  "Show(() => Enum.IsDefined(s));",
  'Show(() => string.Join(",", new[] { s, Size.A })); Console.WriteLine("{0:D}", s);',
  "Show(() => JsonSerializer.Serialize(box) + JsonSerializer.Serialize(new Box()));",
  'Show(() => JsonSerializer.Deserialize<Box>("{\\"Size\\":7}")!.Size.ToString());',
  '{ var list = new List<Size> { Size.C, s, Size.A }; list.Sort(); Show(() => string.Join(",", list.Where(each => each != Size.B))); }',
  "{ var counts = new Dictionary<Size, int>(); counts[s] = 1; counts[Size.A] = 2; Show(() => counts.Count); }",
  "{ Size copy = default; Show(() => copy.ToString()); copy = s; Show(() => copy.Equals(s)); }",
];

/** Statements for which the enum has to stay. */
const OBSTACLES = [
  "Show(() => Convert.ToInt64(s));",
  "Show(() => typeof(Size).IsEnum);",
  "Show(() => (s + 1).ToString());",
  "{ const Size first = Size.A; Show(() => first == s); }",
  "{ object boxed = s; Show(() => boxed is Enum); }",
  "Show(() => (new Size[1])[0].ToString());",
  "Show(() => new List<Size>().FirstOrDefault().ToString());",
  "Show(() => s is > Size.A);",
];

export const randomProgram = fc
  .record({
    shape: fc.constantFrom(...SHAPES),
    helpers: fc.shuffledSubarray(HELPERS, { minLength: 3 }),
    uses: fc.shuffledSubarray(USES, { minLength: 6 }),
    obstacles: fc.shuffledSubarray(OBSTACLES, { maxLength: 1 }),
    lean: fc.boolean(),
  })
  .map(({ shape, helpers, uses, obstacles, lean }) => ({
    lean,
    hasObstacle: obstacles.length > 0,
    text: `using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;

namespace Sample;

${shape}

public static class Helpers
{
    ${helpers.map(([declaration]) => declaration).join("\n\n    ")}
}

public class Box
{
    public Size Size { get; set; }
}

public static class Program
{
    public static void Run()
    {
        foreach (var s in new[] { Size.A, Size.B, Size.C, (Size)0, (Size)9 })
        {
            Size? maybe = s == Size.B ? null : s;
            var box = new Box { Size = s };
            ${[...helpers.map(([, call]) => `Show(() => $"{${call}}");`), ...uses, ...obstacles].join("\n            ")}
        }
    }

    private static void Show<T>(Func<T> value)
    {
        try { Console.WriteLine(value()); } catch (Exception error) { Console.WriteLine(error.GetType().Name); }
    }
}
`,
  }));
