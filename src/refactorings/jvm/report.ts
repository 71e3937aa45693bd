/** What became of each enum, and why anything stays. */
import type { Node } from "web-tree-sitter";
import { diagnosticAt } from "../diagnostics.ts";
import type { EnumOutcome, FileDiagnostic, Request } from "../model.ts";
import type { Context } from "./context.ts";
import { nodesOf } from "./dialect.ts";
import type { Cases } from "./fold/cases.ts";
import type { Foldable } from "./fold/find.ts";
import type { Plan } from "./fold/plan.ts";
import type { TypeSymbol } from "./program/program.ts";

export function outcomeOf(target: TypeSymbol, { items, left }: Plan): EnumOutcome {
  const namesOf = (all: readonly Foldable[]): string[] =>
    all.filter((each) => each.target === target).map(({ symbol }) => symbol.name);
  const moved = namesOf(items.map(({ foldable }) => foldable));
  return {
    name: target.name,
    file: target.file.name,
    line: target.nameNode.startPosition.row + 1,
    result: moved.length > 0 ? "folded" : "unchanged",
    infoClass: undefined,
    moved,
    left: namesOf([...left.keys()]),
  };
}

export function diagnosticsOf({ items, left }: Plan, { program }: Context): FileDiagnostic[] {
  const whatOf = ({ symbol, target }: Foldable): string => `\`${symbol.name}\` of ${target.name}`;
  return [
    ...[...left].map(([each, reason]) =>
      diagnosticAt(program, each.symbol.nameNode, "not-folded", { what: whatOf(each), reason }),
    ),
    ...items.flatMap(({ foldable, forwards, form, references }) => {
      const facts = { enum: foldable.target.name, what: foldable.symbol.name };
      const fallbacks = references.flatMap(({ fallback }) => (fallback?.isNamed ? [fallback] : []));
      const dropped =
        form === "method"
          ? []
          : [
              ...foldable.cases!.unreachable,
              ...fallbacks,
              ...(forwards ? [] : onlyForNull(foldable.cases!)),
            ];
      return [
        ...(forwards
          ? [
              diagnosticAt(program, foldable.symbol.nameNode, "helper-forwards", {
                ...facts,
                reason: forwards,
              }),
            ]
          : []),
        ...dropped.map((each) => diagnosticAt(program, each, "branch-dropped", facts)),
      ];
    }),
  ];
}

function onlyForNull({ whenNull, answers }: Cases): readonly Node[] {
  return whenNull && ![...answers.values()].includes(whenNull) ? nodesOf(whenNull).slice(0, 1) : [];
}

/** A part that is asked for is not passed over in silence. */
export function partNotices(
  targets: readonly TypeSymbol[],
  { include = [] }: Request,
  { program }: Context,
): FileDiagnostic[] {
  const reason =
    "the part `jackson` is only written for an enum that is generated from a definition";
  return targets
    .slice(0, Number(include.includes("jackson")))
    .map(({ name, nameNode }) =>
      diagnosticAt(program, nameNode, "nothing-to-fold", { what: `The JSON of ${name}`, reason }),
    );
}

/** One for each enum without helpers, or for the text if it has no enum. */
export function idleNotices(
  targets: readonly TypeSymbol[],
  plan: Plan,
  { program }: Context,
): FileDiagnostic[] {
  const [file] = targets.length === 0 ? program.files : [];
  if (file) {
    const [type] = file.types;
    const reason = "it declares no enum, and a class that stands for one has its behaviour already";
    return [
      diagnosticAt(program, type?.nameNode ?? file.root, "nothing-to-fold", {
        what: "The code",
        reason,
      }),
    ];
  }
  const busy = new Set(
    [...plan.items.map(({ foldable }) => foldable), ...plan.left.keys()].map(
      ({ target }) => target,
    ),
  );
  const reason = "no function or map decides on it from outside its members";
  return targets
    .filter((each) => !busy.has(each))
    .map(({ name, nameNode }) =>
      diagnosticAt(program, nameNode, "nothing-to-fold", { what: name, reason }),
    );
}
