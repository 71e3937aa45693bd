/** Writes a value object: its type, its normaliser and its validator. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Declaration, Type, Variable } from "../model.ts";
import { readRemarks } from "../resolve/annotations.ts";
import { type Context, type Draft, keep } from "../resolve/draft.ts";
import { keptCode } from "./definition.ts";
import {
  commentsAbove,
  docComment,
  from,
  indented,
  key,
  type Line,
  namespaceTags,
} from "./lines.ts";
import type { Names } from "./names.ts";
import { isGuid, rangeCheck, translateRules } from "./rules.ts";
import { variableName } from "./spelling.ts";

type Drafts = ReadonlyMap<Declaration, Draft>;

/** Those that hold only what a value object can. Each other gets a warning. */
export function importableValueObjects(
  declarations: readonly Declaration[],
  drafts: Drafts,
  { source, evaluator }: Context,
): Declaration[] {
  const left = new Set(declarations.filter(({ valueObject }) => valueObject));
  const canHold = (type: Type | undefined, owner: Declaration, isKeyed: boolean): boolean => {
    if (isGuid(type)) return true;
    if (!type || (isKeyed && (type.kind === "list" || type.kind === "named"))) return false;
    if (type.kind === "list")
      return !type.element?.isBoxed && !isGuid(type.element) && canHold(type.element, owner, false);
    if (type.kind !== "named") return type.kind !== "char";
    const held = evaluator.findType(type.path, owner);
    return !!held && held !== owner && (left.has(held) || (drafts.has(held) && !held.collection));
  };
  // One that is refused takes those that hold it along.
  for (let count = Infinity; left.size < count;) {
    count = left.size;
    for (const each of left) {
      const { slots, isKeyed } = each.valueObject!;
      const unfit = slots.find(({ type }) => !canHold(type, each, isKeyed));
      if (!unfit && slots.length > 0) continue;
      const reason = unfit
        ? `a value object cannot hold the type of its ${unfit.name}`
        : "it has no members";
      source.report("import-left", each.nameSpan, { what: each.name, reason });
      left.delete(each);
    }
  }
  return [...left];
}

export function writeValueObject(
  declaration: Declaration,
  drafts: Drafts,
  names: Names,
  context: Context,
): Line[][] {
  const { source, evaluator } = context;
  const { slots, isKeyed, validator } = declaration.valueObject!;
  const { nameSpan, notes, fields, methods, constructors, code, constants } = declaration;
  const name = names.of(declaration);
  const setting = { drafts, names, context };
  const typeOf = (type: Type): string => {
    if (isGuid(type)) return "string";
    if (type.kind === "list") return `${typeOf(type.element!)}[]`;
    if (type.kind === "named") return names.of(evaluator.findType(type.path, declaration)!);
    return type.kind === "string" || type.kind === "boolean" ? type.kind : "number";
  };
  const remarks = readRemarks(notes, declaration, "enum", context);
  const [first] = remarks.untranslated;
  if (first)
    source.report("import-annotation", first.span, {
      names: remarks.untranslated.map((each) => each.name).join(", "),
      enum: name,
    });
  const properties = slots.flatMap(({ name, type, notes, span }) =>
    from(
      span,
      indented([
        ...docComment(notes.doc, []),
        `${key(name)}${type!.isBoxed ? "?" : ""}: ${typeOf(type!)};`,
      ]),
    ),
  );
  const heading = commentsAbove(remarks, ["@valueObject", ...namespaceTags(declaration)]);
  const type = isKeyed
    ? from(nameSpan, [...heading, `export type ${name} = ${typeOf(slots[0]!.type!)};`])
    : [
        ...from(nameSpan, [...heading, `export interface ${name} {`]),
        ...properties,
        ...from(nameSpan, ["}"]),
      ];

  const rules = validator?.rules && translateRules(validator.rules, declaration, setting);
  const kept: Span[] = [];
  const isSlot = ({ span }: Variable): boolean =>
    slots.some((slot) => slot.span.start === span.start);
  const others = [
    ...fields.filter((field) => !isSlot(field)),
    ...methods.filter(({ span }) => !rules || span.start !== validator.span.start),
    ...constructors.flatMap(({ span }) => (span ? { name: "", span } : [])),
    ...code,
    ...constants.values(),
  ];
  for (const piece of others) keep(piece, declaration.name, kept, source);
  const changes = rules?.changes ?? new Map<string, string>();
  for (const slot of slots.filter(({ type }) => isGuid(type)))
    changes.set(slot.name, `${variableName(slot.name)}.toLowerCase()`);
  const heedsCase = ({ name, type }: Variable): boolean =>
    type!.kind === "string" && !/to(Lower|Upper)Case/.test(changes.get(name) ?? "");
  if (declaration.ignoresCase && slots.some(heedsCase))
    source.report("import-differs", nameSpan, {
      what: name,
      difference:
        "`equals` tells letters of another case apart. A normaliser can give them one case",
    });

  if (rules?.isReordered)
    source.report("import-differs", validator!.span, {
      what: name,
      difference: "all checks see the normal form, and here some come before it",
    });

  const checks = [...slots.flatMap(rangeCheck), ...(rules?.checks ?? [])];
  const bound = (lines: readonly string[]): string => {
    const used = slots.filter((slot) =>
      lines.some((line) =>
        new RegExp(`\\b${variableName(slot.name)}\\b`).test(line.replace(/"(\\.|[^"\\])*"/g, "")),
      ),
    );
    const pairs = used.map(({ name }) =>
      name === variableName(name) ? name : `${name}: ${variableName(name)}`,
    );
    return isKeyed ? variableName(slots[0]!.name) : `{ ${pairs.join(", ")} }`;
  };
  const upper = name.replace(/^./, (letter) => letter.toUpperCase());
  const span = validator?.span ?? nameSpan;
  const changed = [...changes].map(([slot, text]) => `${key(slot)}: ${text}`);
  const normal = isKeyed
    ? [`return ${[...changes.values()][0]};`]
    : [
        `const ${bound([...changes.values()])} = props;`,
        `return { ...props, ${changed.join(", ")} };`,
      ];
  return [
    type,
    changes.size === 0
      ? []
      : from(span, [
          `function ${names.claim(`normalize${upper}`)}(${isKeyed ? bound([]) : "props"}: ${name}): ${name} {`,
          ...indented(normal),
          "}",
        ]),
    checks.length === 0
      ? []
      : from(span, [
          `function ${names.claim(`validate${upper}`)}(${bound(checks)}: ${name}): string | undefined {`,
          ...indented([...checks, "return undefined;"]),
          "}",
        ]),
    keptCode(kept, name, context),
  ];
}
