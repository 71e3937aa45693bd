/** The members, each with its answers. */
import { isPresent, lines, traced, type Code } from "../../base/model/code.ts";
import { call, textOf } from "./layout.ts";
import { stringLiteral } from "./literals.ts";
import { Scope } from "./names.ts";
import type { ReplacedMember } from "./replacement.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, type Declarations } from "./replacement-declarations.ts";
import { bare } from "./replacement-names.ts";
import { isSingleFlag, widthOf } from "./replacement-underlying.ts";

/** A combination of more flags than this is written as a number. */
const MAX_NAMED_PARTS = 16;

/** The methods of `object` that a member may hide. */
const OF_OBJECT = /^(Equals|GetType|MemberwiseClone|ReferenceEquals)$/;

const isObsolete = ({ before }: ReplacedMember): boolean =>
  /^\s*\[(?:.*[\s,.])?Obsolete(Attribute)?\b/m.test(textOf(before));

/** The texts that only some members have. Lean output leaves them to the attributes. */
export function labelsOf({ members, has }: ReplacementContext): ("display" | "description")[] {
  const labels = [
    ["display", "DisplayName"],
    ["description", "Description"],
  ] as const;
  return labels.flatMap(([label, name]) =>
    has(name) && members.some((member) => member[label] !== undefined) ? [label] : [],
  );
}

/** The constructor's own parameters, which give way to the questions'. */
export function parametersOf({
  questions,
}: ReplacementContext): Record<"name" | "value" | "display" | "description", string> {
  const scope = new Scope(questions.map(({ parameter }) => bare(parameter)));
  const own = (name: string, other: string): string => scope.claim(scope.has(name) ? other : name);
  return {
    name: own("name", "memberName"),
    value: own("value", "memberValue"),
    display: own("displayName", "displayAttribute"),
    description: own("description", "descriptionAttribute"),
  };
}

export function members(context: ReplacementContext): Declarations {
  const { self, questions, firsts, indexesNames, api } = context;
  const [labels, parameters] = [labelsOf(context), parametersOf(context)];
  const singles: ReplacedMember[] = [];
  const declarationOf = (member: ReplacedMember): Code => {
    const { identifier, value, answers } = member;
    const head = `public static ${OF_OBJECT.test(identifier) ? "new " : ""}readonly ${self} ${identifier} =`;
    const name = `nameof(${identifier})`;
    const first = firsts.get(value)!;
    if (first !== member) {
      const same = indexesNames
        ? `${api("Alias")}(${name}, ${first.identifier})`
        : first.identifier;
      return `${head} ${same};`;
    }
    const items = [
      name,
      member.spelling ?? valueText(value, singles, context),
      ...questions.map(({ parameter }, index) => [`${parameter}: `, answers[index]]),
      ...labels.flatMap((label) => {
        const text = member[label];
        return text === undefined ? [] : `${parameters[label]}: ${stringLiteral(text)}`;
      }),
    ];
    if (isSingleFlag(value, context.underlying) && !isObsolete(member)) singles.push(member);
    return call(`${head} new`, items, ";");
  };
  let wasTall = false;
  const all = context.members.map((member, index) => {
    const { span, before, after, isSetOff, value } = member;
    const first = firsts.get(value)!;
    const isWarned = first !== member && isObsolete(first) && !isObsolete(member);
    const own = lines(
      isWarned && "#pragma warning disable CS0612, CS0618 // The same member, by its older name.",
      before,
      [declarationOf(member), isPresent(after) && [" ", after]],
      isWarned && "#pragma warning restore CS0612, CS0618",
    );
    const isTall = textOf(own).includes("\n");
    const gap = index > 0 && (isSetOff || isTall || wasTall ? "\n\n" : "\n");
    wasTall = isTall;
    return [gap, traced(span, own)];
  });
  return [declared("public", "static readonly", "field", all, context.closing)];
}

function valueText(
  value: bigint,
  singles: readonly ReplacedMember[],
  context: ReplacementContext,
): string {
  const { isFlags, underlying, api } = context;
  const parts = isFlags ? singles.filter((each) => (value & each.value) === each.value) : [];
  const isUnion = parts.length > 1 && parts.reduce((all, each) => all | each.value, 0n) === value;
  if (!isUnion || parts.length > MAX_NAMED_PARTS) return String(value);
  const union = parts.map(({ identifier }) => `${identifier}.${api("Value")}`).join(" | ");
  return widthOf(underlying) < 32 ? `(${underlying})(${union})` : union;
}
