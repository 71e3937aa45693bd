/** Finds every place in C#, Java or Kotlin whose result depends on which member a value is. */
import type { Node } from "web-tree-sitter";
import { byPlace, type Spot } from "../../decisions/model.ts";
import { ancestorsOf } from "../jvm/program/syntax.ts";
import { chainsOf, testsIn } from "./chains.ts";
import { containerAt, holderOf } from "./containers.ts";
import { declaredName, valueKey } from "./expressions.ts";
import type { DecidedEnum, Decision, Found, Meanings, ParsedFile, Syntax } from "./model.ts";
import { laddersIn, switchAt } from "./switches.ts";

export function findDecisions(syntax: Syntax, meanings: Meanings): DecidedEnum[] {
  const own = new Map(meanings.enums.map((each): [object, Decision[]] => [each, []]));
  for (const file of meanings.files)
    for (const found of foundIn(file.root, syntax, meanings))
      own.get(found.subject)!.push(described(found, file));
  return meanings.enums
    .map((each) => Object.assign(each, { decisions: own.get(each)!.sort(byPlace) }))
    .sort(byPlace);
}

function foundIn(root: Node, syntax: Syntax, meanings: Meanings): Found[] {
  const tests = testsIn(root, syntax, meanings);
  const ladders = tests.size > 1 ? laddersIn(root, tests) : [];
  const rungs = new Set(ladders.flatMap((ladder) => ladder.tests));
  const { branching, container } = syntax.types;
  return [
    ...root
      .descendantsOfType([...branching])
      .flatMap((node) => switchAt(node, syntax, meanings) ?? []),
    ...ladders,
    ...chainsOf(tests).filter((each) => each.kind === "chain" || !rungs.has(each.tests[0]!)),
    ...root
      .descendantsOfType([...container])
      .flatMap((node) => containerAt(node, syntax, meanings) ?? []),
  ];
}

export function spotOf(node: Node, { name, text }: ParsedFile, end: number = node.endIndex): Spot {
  return { path: name, text, line: node.startPosition.row + 1, start: node.startIndex, end };
}

const BODY =
  /^(block|source_file|declaration_list|switch_section|\w+_statement_group|(class|enum_class|constructor|interface)_body|enum_body_declarations|lambda_literal)$/;

function described(found: Found, file: ParsedFile): Decision {
  const { node } = found;
  const around = [node, ...ancestorsOf(node)];
  const statement = around.find((_, index) => BODY.test(around[index + 1]?.type ?? "")) ?? node;
  const owner = around.find(
    (each, index) =>
      declaredName(each) &&
      !/^(block|lambda_literal|variable_declaration|local_.*|\w+_statement)$/.test(
        around[index + 1]?.type ?? "",
      ) &&
      !/^(variable|local)_/.test(each.type),
  );
  const end =
    found.kind === "switch"
      ? found.end
      : ("tests" in found ? found.tests.at(-1)!.node : node).endIndex;
  const constant = declaredName(holderOf(node))?.text;
  return {
    accepted: undefined,
    ...found,
    at: spotOf(node, file, end),
    statementStart: statement.startIndex,
    owner: declaredName(owner)?.text,
    code: codeOf(found, file, constant),
    about: "tested" in found ? valueKey(found.tested) : constant,
  };
}

function codeOf(found: Found, { text }: ParsedFile, constant: string | undefined): string {
  const { node } = found;
  if (found.kind === "switch") {
    const head = text.slice(node.startIndex, found.end);
    if (!("tests" in found)) return head;
    return (
      head +
      (node.type.startsWith("if_")
        ? " … else …"
        : node.type === "when_entry"
          ? " -> …"
          : " ? … : …")
    );
  }
  if ("tests" in found)
    return found.tests.map((each) => each.node.text).join(found.isNegated ? " && " : " || ");
  return constant ? `${constant} = ${node.text}` : node.text;
}
