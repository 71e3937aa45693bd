/** What became of each enum, and diagnostics from the generator's catalogue at places in C# files. */
import type { Node } from "web-tree-sitter";
import {
  DIAGNOSTICS,
  type DiagnosticCode,
  type Entry,
} from "../../generator/base/diagnostics/catalogue.ts";
import type { Facts } from "../../generator/base/diagnostics/reporter.ts";
import { Source } from "../../importers/diagnostics.ts";
import { spanOf } from "../../importers/syntax/nodes.ts";
import { filled } from "../../text/filled.ts";
import type { EnumOutcome, FileDiagnostic, Request } from "../model.ts";
import { attributesOf } from "./enums.ts";
import type { Program } from "./program/program.ts";
import { attributeName } from "./program/syntax.ts";
import type { Plan } from "./refactor.ts";
import { brief } from "./uses/inquiry.ts";
import { GENERATOR_ATTRIBUTES } from "./write/attributes.ts";

export function diagnosticAt<Code extends DiagnosticCode>(
  program: Program,
  node: Node,
  code: Code,
  facts: Facts<Code>,
): FileDiagnostic {
  const { name, text } = program.fileOf(node);
  const { severity, message }: Entry = DIAGNOSTICS[code];
  return {
    file: name,
    code,
    severity,
    message: filled(message, facts),
    fixes: [],
    ...new Source(text).place(spanOf(node)),
  };
}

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
