/** Equality, order and text. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import type { ClassContext } from "./context.ts";
import { isReference } from "../typed/data-types.ts";
import { arrow, documented, inherited } from "./layout.ts";

/** A lean class whose instances are all members is left with the equality of `object`. */
function declaresEquality({ model, hasOrdinal }: ClassContext): boolean {
  return model.flags !== undefined || hasOrdinal;
}

function isFormattable({ model, valueType }: ClassContext): boolean {
  return !model.used && !isReference(valueType);
}

export function interfacesOf(context: ClassContext): string[] {
  const { self, model, net, has } = context;
  return [
    ...(declaresEquality(context) ? [`${net.IEquatable}<${self}>`] : []),
    ...(has("compareTo") && !model.flags ? [`${net.IComparable}<${self}>`] : []),
    ...(has("parse") ? [`${net.IParsable}<${self}>`] : []),
    ...(isFormattable(context) ? [net.IFormattable] : []),
  ];
}

export function equality(context: ClassContext): Code {
  const { self, model, keepsUnknown, writesValue, jsonType } = context;
  if (!declaresEquality(context)) return undefined;
  // Members are singletons, but unknown values and unnamed sets are not.
  const key = model.flags || (keepsUnknown && writesValue) ? "Value" : keepsUnknown && "_json";
  const same = jsonType === "object" ? `${key}.Equals(other.${key})` : `${key} == other.${key}`;
  const operands = `(${self}? left, ${self}? right)`;
  return paragraphs(
    inherited(
      arrow(
        `public bool Equals(${self}? other)`,
        key ? `other is not null && ${same}` : "ReferenceEquals(this, other)",
      ),
    ),
    inherited(arrow("public override bool Equals(object? obj)", `Equals(obj as ${self})`)),
    inherited(arrow("public override int GetHashCode()", key ? `${key}.GetHashCode()` : "Ordinal")),
    lines(
      arrow(
        `public static bool operator ==${operands}`,
        key ? "left?.Equals(right) ?? right is null" : "ReferenceEquals(left, right)",
      ),
      arrow(`public static bool operator !=${operands}`, "!(left == right)"),
    ),
  );
}

export function order({ self, model, has, net }: ClassContext): Code {
  if (!has("compareTo")) return undefined;
  const operator = (sign: string): Code =>
    arrow(
      `public static bool operator ${sign}(${self}? left, ${self}? right)`,
      `${net.Comparer}<${self}>.Default.Compare(left, right) ${sign} 0`,
    );
  const key = model.ordersByValue ? "Value" : "Ordinal";
  return paragraphs(
    documented(
      `Compares by ${model.ordersByValue ? "value" : "order of declaration"}.`,
      arrow(
        `public int CompareTo(${self}? other)`,
        `other is null ? 1 : ${key}.CompareTo(other.${key})`,
      ),
    ),
    lines(...["<", "<=", ">", ">="].map(operator)),
  );
}

export function formatting(context: ClassContext): Code {
  const { net } = context;
  return (
    isFormattable(context) &&
    documented(
      'As <see cref="ToString()"/> for no format or <c>G</c>. Any other format applies to the value.',
      arrow(
        `public string ToString(string? format, ${net.IFormatProvider}? formatProvider = null)`,
        'format is null or "" or "G" or "g" ? ToString() : Value.ToString(format, formatProvider)',
      ),
    )
  );
}
