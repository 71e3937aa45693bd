/** The members, each with its answers. */
import { isPresent, lines, traced, type Code } from "../../base/model/code.ts";
import { call, textOf } from "./layout.ts";
import { stringLiteral } from "./literals.ts";
import { camelCase, Scope } from "./names.ts";
import type { ReplacedMember } from "./replacement.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, type Declarations } from "./replacement-declarations.ts";
import { labelsOf } from "./replacement-labels.ts";
import { bare } from "./replacement-names.ts";
import { isSingleFlag, widthOf } from "./replacement-underlying.ts";

/** A combination of more flags than this is written as a number. */
const MAX_NAMED_PARTS = 16;

/** The methods of `object` that a member may hide. */
const OF_OBJECT = /^(Equals|GetType|MemberwiseClone|ReferenceEquals)$/;

const isObsolete = ({ before }: ReplacedMember): boolean =>
  /^\s*\[(?:.*[\s,.])?Obsolete(Attribute)?\b/m.test(textOf(before));

/** The constructor's parameter for a property. It gives way to the questions'. */
export function parameterOf(property: string, { questions }: ReplacementContext): string {
  const scope = new Scope(questions.map(({ parameter }) => bare(parameter)));
  const name = camelCase(property);
  return scope.claim(scope.has(name) ? `member${property}` : name);
}

export function members(context: ReplacementContext): Declarations {
  const { self, questions, firsts, indexesNames, api } = context;
  const labels = labelsOf(context);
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
        const text = label.textOf(member);
        return text === undefined
          ? []
          : `${parameterOf(label.property, context)}: ${stringLiteral(text)}`;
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
