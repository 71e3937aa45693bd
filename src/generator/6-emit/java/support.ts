/** The private methods that do in Java what JavaScript has built in. */

type Write = (name: string, library: (path: string) => string) => string;

const SPACE = String.raw`[\\s\\p{Z}\\x{FEFF}]`;

export const SUPPORT = {
  trimmed: (name, library) => `/** Takes off what JavaScript counts as white space. */
private static ${library("String")} ${name}(${library("String")} text) {
  return text.replaceAll("^${SPACE}+|(?<!${SPACE})${SPACE}+\\\\z", "");
}`,
  truncate: (name, library) => `private static double ${name}(double value) {
  return value < 0 ? ${library("Math")}.ceil(value) : ${library("Math")}.floor(value);
}`,
  roundHalfUp: (name, library) => `private static double ${name}(double value) {
  double whole = ${library("Math")}.floor(value);
  return ${library("Math")}.copySign(value - whole >= 0.5 ? whole + 1 : whole, value);
}`,
  wrapToInt: (name) => `/** The low 32 bits of the whole part. */
private static int ${name}(double value) {
  return (int) (long) (value % (1L << 32));
}`,
  numberText: (name, library) => {
    const [number, context, mode] = ["BigDecimal", "MathContext", "RoundingMode"].map((each) =>
      library(`java.math.${each}`),
    );
    return `/** Spells a number as JavaScript does: 1 and not 1.0, in the fewest digits that give it back. */
private static ${library("String")} ${name}(double value) {
  if (value == 0 || !${library("Double")}.isFinite(value)) {
    return value == 0 ? "0" : ${library("Double")}.toString(value);
  }
  boolean isPlain = ${library("Math")}.abs(value) >= 1e-6 && ${library("Math")}.abs(value) < 1e21;
  for (int count = 1; ; count++) {
    for (${mode} mode : ${library("java.util.List")}.of(${mode}.HALF_EVEN, ${mode}.UP)) {
      ${number} digits = new ${number}(value, new ${context}(count, mode));
      if (digits.doubleValue() == value) {
        return isPlain ? digits.toPlainString() : digits.toString().replace('E', 'e');
      }
    }
  }
}`;
  },
} satisfies Record<string, Write>;
