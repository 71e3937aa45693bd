/** Programs that call each helper with the same arguments, and print one line a call. */
import { stringLiteral as quoted } from "../../generator/6-emit/typed/spelling.ts";

export interface Call {
  readonly owner: string;
  readonly name: string;
}

/** The arguments `i`, `l`, `d`, `s`, `o` and `n`, and the place of `m` among the members. */
export type Row = readonly [number, bigint, number, string, string | null, number | null, number];

const bitsOf = (value: number) => new BigInt64Array(new Float64Array([value]).buffer)[0]!;

/** Text is printed by its code units, and a number by the bits of its double. */
export function shown(value: unknown): string {
  if (typeof value === "string")
    return [..."'", ...value.split("").map((each) => each.charCodeAt(0))].join(" ");
  return typeof value === "number" && value === value ? `#${bitsOf(value)}` : String(value ?? null);
}

function table(rows: readonly Row[], text: (value: string) => string, double: string): string[] {
  return rows.map(([i, l, d, s, o, n, m]) => {
    const long = (value: bigint) =>
      value === -(2n ** 63n) ? "(-9223372036854775807L - 1)" : `${value}L`;
    return [
      i,
      long(l),
      `${double}(${long(bitsOf(d))})`,
      text(s),
      o === null ? "null" : text(o),
      `${n}`,
      m,
    ].join(", ");
  });
}

export function javaDriver(calls: readonly Call[], rows: readonly Row[]): string {
  return `public class Main {
    static void show(java.util.function.Supplier<Object> call) {
      Object value;
      try { value = call.get(); } catch (RuntimeException error) { System.out.println("throws"); return; }
      if (value instanceof Integer whole) value = whole.doubleValue();
      if (value instanceof Double number && !number.isNaN()) value = "#" + Double.doubleToRawLongBits(number);
      else if (value instanceof String text) value = text.chars().mapToObj(unit -> " " + unit).reduce("'", String::concat);
      System.out.println(value instanceof Enum<?> member ? "member " + member.ordinal() : value);
    }
    static void all(int i, long l, double d, String s, String o, Integer n, int m) {
      ${calls.map(({ owner, name }) => `for (var e : ${owner}.values()) show(() -> e.${name}(i, l, d, s, o, n, ${owner}.values()[m]));`).join("\n")}
    }
    public static void main(String[] arguments) {
      ${table(rows, quoted, "Double.longBitsToDouble")
        .map((row) => `all(${row});`)
        .join("\n")}
    }
  }`;
}

export function kotlinDriver(calls: readonly Call[], rows: readonly Row[]): string {
  const text = (value: string) => quoted(value).replaceAll("$", "\\$");
  return `fun show(call: () -> Any?) = println(
      when (val value = try { call().let { (it as? Int)?.toDouble() ?: it } } catch (error: RuntimeException) { error }) {
        is RuntimeException -> "throws"
        is Double -> if (value.isNaN()) "NaN" else "#" + value.toRawBits()
        is String -> "'" + value.map { " " + it.code }.joinToString("")
        is Enum<*> -> "member " + value.ordinal
        else -> value
      })
    fun all(i: Int, l: Long, d: Double, s: String, o: String?, n: Int?, m: Int) {
      ${calls.map(({ owner, name }) => `for (e in ${owner}.entries) show { e.${name}(i, l, d, s, o, n, ${owner}.entries[m]) }`).join("\n")}
    }
    fun main() {
      ${table(rows, text, "Double.fromBits")
        .map((row) => `all(${row})`)
        .join("\n")}
    }`;
}

export function csharpDriver(calls: readonly Call[], rows: readonly Row[]): string {
  const pascal = (name: string) => name[0]!.toUpperCase() + name.slice(1);
  return `using System;
    using System.Linq;
    var culture = (System.Globalization.CultureInfo)System.Globalization.CultureInfo.InvariantCulture.Clone();
    culture.NumberFormat.NegativeSign = "minus";
    culture.NumberFormat.NumberDecimalSeparator = ",";
    System.Globalization.CultureInfo.CurrentCulture = culture;
    ${table(rows, quoted, "BitConverter.Int64BitsToDouble")
      .map((row) => `All(${row});`)
      .join("\n")}
    void All(int i, long l, double d, string s, string? o, int? n, int m) {
      ${calls.map(({ owner, name }) => `foreach (var e in ${owner}.Items) Show(() => e.${pascal(name)}(i, l, d, s, o, n, ${owner}.Items[m]));`).join("\n")}
    }
    void Show(Func<object?> call) {
      object? value;
      try { value = call(); } catch (Exception) { Console.WriteLine("throws"); return; }
      Console.WriteLine(FormattableString.Invariant((value is int whole ? (double)whole : value) switch {
        null => (FormattableString)$"null",
        bool test => $"{(test ? "true" : "false")}",
        long number => $"{number}",
        double.NaN => $"NaN",
        double number => $"#{BitConverter.DoubleToInt64Bits(number)}",
        string text => $"'{string.Concat(text.Select(unit => " " + (int)unit))}",
        var member => $"member {member.GetType().GetProperty("Ordinal")!.GetValue(member)}",
      }));
    }`;
}
