/** The private methods that do in C# what JavaScript or the JVM has built in. */
import { SCRIPT_SPACES } from "../typed/spelling.ts";
import { stringLiteral } from "./literals.ts";

type Write = (name: string, library: (name: string) => string) => string;

function division(operator: string, byMinusOne: string): Write {
  return (name, library) => `// Unlike the operator, it does not throw for the lowest number and -1.
private static TNumber ${name}<TNumber>(TNumber left, TNumber right)
  where TNumber : ${library("IBinaryInteger")}<TNumber> =>
  right == unchecked(-TNumber.One) ? ${byMinusOne} : left ${operator} right;`;
}

export const SUPPORT = {
  Trimmed: (name) => `// Takes off what JavaScript counts as white space.
private static string ${name}(string text) =>
  text.Trim(${stringLiteral(SCRIPT_SPACES)}.ToCharArray());`,
  RoundHalfUp: (name) => `private static double ${name}(double value)
{
  var whole = double.Floor(value);
  return double.CopySign(value - whole >= 0.5 ? whole + 1 : whole, value);
}`,
  WrapToInt: (name) => `// The low 32 bits of the whole part.
private static int ${name}(double value) => unchecked((int)long.CreateSaturating(value % (1L << 32)));`,
  Quotient: division("/", "unchecked(-left)"),
  Remainder: division("%", "TNumber.Zero"),
  FormatAsJvm: (name, library) => `// Spells a number as the JVM does: 1.0, or 1.0E7.
private static string ${name}(double value)
{
  var culture = ${library("CultureInfo")}.InvariantCulture;
  var text = value.ToString(culture);
  if (!double.IsFinite(value) || double.Abs(value) is 0 or (>= 1e-3 and < 1e7))
  {
    return double.IsInteger(value) ? $"{text}.0" : text;
  }

  for (var places = 1; ; places++)
  {
    text = value.ToString($"E{places}", culture);
    if (double.Parse(text, culture) == value)
    {
      return ${library("Regex")}.Replace(text, @"E\\+?(-?)0*", "E$1");
    }
  }
}`,
} satisfies Record<string, Write>;
