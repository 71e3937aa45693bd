/** What only a flag set has: its operations, its values and its ids. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { identifierOf, type ClassContext } from "./context.ts";
import {
  arrow,
  assignment,
  braces,
  collection,
  conditional,
  documented,
  throwing,
} from "./layout.ts";
import { idMethods } from "./ids.ts";
import { stringLiteral } from "./literals.ts";
import { index, outResult, type Part } from "./lookups.ts";
import { maskText } from "./members.ts";
import type { SetPlan } from "./plan.ts";
import { invariant, scalarLiteral, scalarText } from "./values.ts";

export type FlagsContext = ClassContext & SetPlan;

/** The index comes first, since `None` and `All` are the named sets where there are such. */
export function namedSets(context: FlagsContext): Code {
  const { self, model, flags, none, all, identifiers, valueType } = context;
  const declared = new Set(identifiers.values());
  const set = (name: string, summary: string, bits: string): Code =>
    !declared.has(name) &&
    documented(summary, assignment(`public static readonly ${self} ${name}`, `FromBits(${bits})`));
  return paragraphs(
    lines(
      collection(
        `private static readonly ${self}[] _declared =`,
        model.members.map((member) => identifierOf(context, member)),
      ),
      index(
        "_byValue",
        scalarText(valueType, context),
        "_declared.ToFrozenDictionary(item => item.Value)",
        context,
      ),
    ),
    set(none, "The empty set.", "0"),
    set(all, "Every flag.", maskText(flags.known, context)),
  );
}

export function operations({ self, net, all, wants }: FlagsContext): Code {
  const operator = (sign: string): Code =>
    arrow(
      `public static ${self} operator ${sign}(${self} left, ${self} right)`,
      `FromBits(left.Value ${sign} right.Value)`,
    );
  return paragraphs(
    documented("Whether no bit is set.", "public bool IsEmpty => Value == 0;"),
    documented(
      "The single flags of the set, in order of declaration.",
      `public ${net.IEnumerable}<${self}> Flags => Items.Where(Has);`,
    ),
    documented(
      "Whether it has all of these flags.",
      arrow(`public bool Has(${self} flags)`, "(Value & flags.Value) == flags.Value"),
    ),
    wants("hasAny") &&
      documented(
        "Whether it has any of these flags.",
        arrow(`public bool HasAny(${self} flags)`, "(Value & flags.Value) != 0"),
      ),
    wants("with") &&
      documented(
        "The set with these flags added.",
        arrow(`public ${self} With(${self} flags)`, "this | flags"),
      ),
    documented(
      "The set with these flags removed.",
      arrow(`public ${self} Without(${self} flags)`, "FromBits(Value & ~flags.Value)"),
    ),
    lines(
      ...["|", "&", "^"].map(operator),
      arrow(`public static ${self} operator ~(${self} flags)`, `${all}.Without(flags)`),
    ),
  );
}

export function setText(context: FlagsContext): Code {
  const { model, all } = context;
  const empty = stringLiteral(model.members.find(({ value }) => !value)?.name ?? "0");
  const names = "Flags.Select(flag => flag.Name)";
  const head = "public override string ToString()";
  return documented(
    "The names of its flags, such as <c>A | B</c>.",
    model.isOpen
      ? braces(
          head,
          `var unknown = Without(${all});`,
          `var parts = unknown.IsEmpty ? ${names} : ${names}.Append(unknown.Value.ToString(${invariant(context)}));`,
          `return IsEmpty ? ${empty} : string.Join(" | ", parts);`,
        )
      : arrow(head, `IsEmpty ? ${empty} : string.Join(" | ", ${names})`),
  );
}

/** A parameter or a variable would hide a member whose name is in lower case. */
function shadowless(identifier: string, { self }: ClassContext): string {
  return /^\p{Lu}/u.test(identifier) ? identifier : `${self}.${identifier}`;
}

/** The values such as `~0` that stand for a member, in each form that `FromValue` can be given. */
export function standInsOf({ flags }: FlagsContext): { name: string; value: bigint }[] {
  const all = flags.standIns.flatMap(({ name, value }) => {
    const isSigned = value < 0n && value >= -(1n << 31n) && !flags.isWide;
    const forms = [value, ...(isSigned ? [BigInt.asUintN(32, value)] : [])];
    return forms.map((form) => ({ name, value: form }));
  });
  return all.filter(({ value }) => flags.isWide || value === BigInt.asIntN(64, value));
}

export function bySetValue(context: FlagsContext): Part {
  const { self, model, flags, net, valueType, all, identifiers } = context;
  const own = scalarText(valueType, context);
  const input = flags.isWide ? net.BigInteger : "long";
  const [signed, unsigned] = flags.isWide ? ["long", "ulong"] : ["int", "uint"];
  const standIns = standInsOf(context).map(({ name, value }) =>
    braces(
      `if (value == ${scalarLiteral(value, "BigInteger", context)})`,
      `result = ${shadowless(identifiers.get(name)!, context)};`,
      "return true;",
    ),
  );
  const isWidest = valueType === "BigInteger";
  const unknown = `value & ~${isWidest ? "" : `(${input})`}${all}.Value`;
  const fits = model.isOpen
    ? `value >= 0${isWidest ? "" : " && value <= uint.MaxValue"}`
    : `(${unknown}) == 0`;
  const problem = model.isOpen
    ? `$"${self} cannot hold {value}."`
    : `$"Unknown ${self} bits 0x{${unknown}:X} in {value}."`;
  const unknownBits = model.isOpen ? "Unknown bits are kept." : "Throws on unknown bits.";
  const converts = !model.used || context.has("fromValue");
  return {
    methods: paragraphs(
      converts &&
        documented(
          `The set with these bits. ${unknownBits}`,
          arrow(
            `public static ${self} FromValue(${input} value)`,
            conditional(
              "TryFromValue(value, out var result)",
              "result",
              throwing(net.ArgumentOutOfRangeException, "nameof(value)", problem),
            ),
          ),
        ),
      documented(
        `Tries to make the set with these bits. A negative value is read as ${flags.isWide ? 64 : 32} bits.`,
        braces(
          `public static bool TryFromValue(${input} value, ${outResult(context)})`,
          paragraphs(
            ...standIns,
            braces(
              `if (value < 0 && value >= ${signed}.MinValue)`,
              `value = unchecked((${unsigned})(${signed})value);`,
            ),
            `result = ${fits} ? FromBits(${isWidest ? "" : `(${own})`}value) : null;\nreturn result is not null;`,
          ),
        ),
      ),
      context.wants("isDefined") &&
        documented(
          "Whether a value is made of nothing but flags.",
          arrow(
            `public static bool IsDefined(${input} value)`,
            `TryFromValue(value, out var result) && ${all}.Has(result)`,
          ),
        ),
      converts &&
        lines(
          arrow(`public static explicit operator ${own}(${self} flags)`, "flags.Value"),
          arrow(`public static explicit operator ${self}(${own} value)`, "FromValue(value)"),
        ),
    ),
  };
}

export function fromBits(context: FlagsContext): Code {
  const { self, valueType } = context;
  return arrow(
    `private static ${self} FromBits(${scalarText(valueType, context)} bits)`,
    `_byValue.TryGetValue(bits, out var named) ? named : new ${self}(bits)`,
  );
}

export function ids(context: FlagsContext): Code {
  const { net, has, flags, valueType } = context;
  if (!has("id")) return undefined;
  const big = valueType === "BigInteger" ? "Value" : `new ${net.BigInteger}(Value)`;
  const { write, read } = idMethods(context, big, flags.isWide);
  return paragraphs(write, read);
}
