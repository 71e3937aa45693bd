/** What became of each enum, and diagnostics from the generator's catalogue at places in C# files. */
import { diagnosticAt } from "../diagnostics.ts";
import type { EnumOutcome, FileDiagnostic, Request } from "../model.ts";
import { attributesOf } from "./enums.ts";
import type { Program } from "./program/program.ts";
import { attributeName } from "./program/syntax.ts";
import type { Plan } from "./refactor.ts";
import { brief } from "./uses/inquiry.ts";
import { GENERATOR_ATTRIBUTES } from "./write/attributes.ts";

export function outcomeOf({ subject, homes, left, isClass }: Plan): EnumOutcome {
  return {
    name: subject.name,
    file: subject.file.name,
    line: subject.nameNode.startPosition.row + 1,
    result: isClass ? "class" : homes.length > 0 ? "beside" : "unchanged",
    infoClass: isClass ? undefined : homes[0]?.name,
    moved: homes.flatMap(({ items }) => items.map(({ foldable }) => foldable.symbol.name)),
    left: [...left.keys()].map(({ symbol }) => symbol.name),
  };
}

export function diagnosticsOf(
  { subject, proof, left, isClass }: Plan,
  { include = [] }: Request,
  program: Program,
): FileDiagnostic[] {
  const dropped = [subject, ...subject.entries]
    .flatMap(({ node }) => attributesOf(node))
    .filter((each) => isClass && GENERATOR_ATTRIBUTES.test(attributeName(each)));
  return [
    ...(proof?.doubts.slice(0, 1) ?? []).map(({ node, reason }) =>
      diagnosticAt(program, node, "declaration-stays", { enum: subject.name, reason }),
    ),
    ...[...left].map(([{ symbol }, reason]) =>
      diagnosticAt(program, symbol.nameNode, "not-folded", { what: symbol.name, reason }),
    ),
    ...include
      .filter((part) => isClass && /^(efcore|dapper|swashbuckle|openapi)$/.test(part))
      .map((part) =>
        diagnosticAt(program, subject.nameNode, "part-to-register", { part, enum: subject.name }),
      ),
    ...dropped.map((each) =>
      diagnosticAt(program, each, "attribute-dropped", {
        attribute: brief(each),
        enum: subject.name,
      }),
    ),
  ];
}
