/**
 * Writes C#'s extension methods. A `switch` expression without a discard arm gets CS8509 for a new
 * member. It would throw for a value that is no member, so `Enum.IsDefined` stands before it.
 */
import type { Node } from "web-tree-sitter";
import { escaped } from "../../../generator/6-emit/csharp/literals.ts";
import { wordsOf } from "../../../generator/base/model/field-name.ts";
import { inWords } from "../../../text/in-words.ts";
import { fieldOf } from "../../../importers/syntax/nodes.ts";
import { isObsolete, type Subject } from "../../csharp/enums.ts";
import { reachOf, type TypeSymbol } from "../../csharp/program/program.ts";
import { foldersAbove } from "../../folders.ts";
import { above, modifiersOf, parametersOf } from "../../csharp/program/syntax.ts";
import { commentsAbove, extentOf } from "../../editing/extents.ts";
import { indentAt, lineStartAt } from "../../../text/lines.ts";
import type { CSharpMeanings } from "../../decisions/languages/csharp-meanings.ts";
import type { DecidedEnum } from "../../decisions/model.ts";
import { answersOf, appended, labelsOf, laidOut, replaced, unitOf } from "../layout.ts";
import type { Edit, Gathering, Written } from "../model.ts";

export function writeExtensions(
  subject: DecidedEnum,
  gatherings: readonly Gathering[],
  meanings: CSharpMeanings,
  paths: Set<string>,
  isInPlace: boolean,
): Written {
  const declared = meanings.declared.get(subject)!;
  const { symbol, file } = declared;
  const unit = unitOf(subject);
  const edits = gatherings.flatMap((each) =>
    each.existing ? completed(each, declared, meanings, unit) : [],
  );
  const note = file.project.refusesMissingArms
    ? undefined
    : "a new member gets the warning CS8509 in a helper. To make that an error, add it to <WarningsAsErrors> in the enum's project.";
  const fresh = gatherings.filter(({ existing }) => !existing);
  if (fresh.length === 0) return { file: file.name, edits, note };

  const methods = (at: Node | undefined): string =>
    fresh.map((each) => methodOf(each, declared, meanings, at)).join("\n\n");
  const { program } = meanings;
  const isBeside = (each: TypeSymbol): boolean =>
    !each.outer && each.namespace === symbol.namespace && each.file.project === file.project;
  const home = program
    .typesNamed(`${subject.name}Extensions`)
    .find(
      (each) =>
        isBeside(each) &&
        modifiersOf(each.parts[0]!).includes("static") &&
        reachOf(each) === reachOf(symbol),
    );
  const body = fieldOf(home?.parts[0], "body");
  if (home && body)
    return {
      file: home.file.name,
      edits: [...edits, ...appended(body, methods(body), home.file, unit)],
      note,
    };

  const folder = foldersAbove(file.name)[0]!;
  const isFree = (name: string): boolean =>
    program.typesNamed(name).length === 0 && !paths.has(`${folder}${name}.cs`.toLowerCase());
  // Two enums of one name differ in the types around them.
  const stem = nestedName(symbol).replaceAll(".", "");
  let name = `${stem}Extensions`;
  for (let count = 1; !isFree(name); count++) name = `${stem}Sets${count > 1 ? count : ""}`;
  paths.add(`${folder}${name}.cs`.toLowerCase());
  const classOf = (at: Node | undefined): string =>
    `/// <summary>What each <see cref="${nestedName(symbol)}"/> answers.</summary>\n${reachOf(symbol)} static class ${name}\n{\n${deeper(methods(at))}\n}`;

  let outermost = symbol;
  while (outermost.outer) outermost = outermost.outer;
  const [node] = outermost.parts.filter(({ tree }) => tree === declared.node.tree) as [Node];
  if (isInPlace && file.project.findsNewFiles) {
    const code = classOf(undefined);
    const text = [
      !file.project.usings.has("System") && "using System;",
      !symbol.namespace
        ? code
        : above(node, ["namespace_declaration"])
          ? `namespace ${symbol.namespace}\n{\n${deeper(code)}\n}`
          : `namespace ${symbol.namespace};\n\n${code}`,
    ]
      .filter(Boolean)
      .join("\n\n");
    const own = `${folder}${name}.cs`;
    return {
      file: own,
      edits: [...edits, { file: own, start: 0, end: 0, text: `${laidOut(text, "", unit)}\n` }],
      note,
    };
  }
  const { end } = extentOf(node);
  const isCrowded = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(file.text.slice(end));
  const text =
    laidOut(`\n\n${classOf(node)}`, indentAt(file.text, node.startIndex), unit) +
    (isCrowded ? "\n" : "");
  return { file: file.name, edits: [...edits, { file: file.name, start: end, end, text }], note };
}

function nestedName({ outer, parts }: TypeSymbol): string {
  return (outer ? `${nestedName(outer)}.` : "") + fieldOf(parts[0], "name")!.text;
}

function deeper(code: string): string {
  return code.replace(/^(?=.)/gm, "\t");
}

function pragmasOf({ entries }: Subject): [string, string] {
  const codes = entries.some(isObsolete) ? "CS8524, CS0612, CS0618" : "CS8524";
  return [
    `#pragma warning disable ${codes} // No discard arm, so that a new member gets CS8509.`,
    `#pragma warning restore ${codes}`,
  ];
}

/** `at` is where it is to stand. A file of its own has `using System`. */
function answerOf(
  gathering: Gathering,
  declared: Subject,
  value: string,
  meanings: CSharpMeanings,
  at: Node | undefined,
): string {
  const { symbol, file, members } = declared;
  const type = nestedName(symbol);
  const { program, types } = meanings;
  const hasSystem =
    !at || [...types.names.importsAt(at).usings, ...file.project.usings].includes("System");
  const isHidden =
    program.typesNamed("Enum").length > 0 ||
    [...program.namespaces.keys()].some((each) => /(^|\.)Enum(\.|$)/.test(each));
  const checked = file.project.isModern ? value : `typeof(${type}), ${value}`;
  const arms = answersOf(gathering).map(([own, answer]) => {
    const labels = own.map(
      (each) => `${type}.${members.find(({ name }) => name === each.name)!.identifier}`,
    );
    return `\t${labelsOf(labels, " or ", "\n\t\tor ")} => ${answer},`;
  });
  return [
    `${hasSystem && !isHidden ? "" : "System."}Enum.IsDefined(${checked}) && ${value} switch`,
    "{",
    ...arms,
    "}",
  ].join("\n");
}

function methodOf(
  gathering: Gathering,
  declared: Subject,
  meanings: CSharpMeanings,
  at: Node | undefined,
): string {
  const word = wordsOf(declared.name).findLast((each) => /^\p{Ll}/u.test(each)) ?? "value";
  const value = escaped(word) !== word || word === declared.name ? "value" : word;
  const [disable, restore] = pragmasOf(declared);
  const named = gathering.members.map(({ name }) => name);
  const answer = answerOf(gathering, declared, value, meanings, at);
  return [
    disable,
    `/// <summary>Whether it is ${named.length > 3 ? "one of " + inWords(named) : named.join(" or ")}.</summary>`,
    ...(declared.file.project.needsDocs
      ? [
          `/// <param name="${value}">The value to ask about.</param>`,
          "/// <returns>False also for a value that is no member.</returns>",
        ]
      : []),
    `public static bool ${gathering.name}(this ${nestedName(declared.symbol)} ${value}) => ${answer};`,
    restore,
  ].join("\n");
}

/** Makes exhaustive a method that was there. */
function completed(
  gathering: Gathering,
  declared: Subject,
  meanings: CSharpMeanings,
  unit: string,
): Edit[] {
  const { declaration, expression } = gathering.existing!;
  const file = meanings.fileOf(declaration);
  const value = parametersOf(declaration)[0]!.name.text;
  const indent = indentAt(file.text, declaration.startIndex);
  const [disable, restore] = pragmasOf(declared);
  const start = lineStartAt(file.text, (commentsAbove(declaration)[0] ?? declaration).startIndex);
  const { end } = extentOf(declaration);
  return [
    { file: file.name, start, end: start, text: `${indent}${disable}\n` },
    replaced(expression, answerOf(gathering, declared, value, meanings, declaration), file, unit),
    { file: file.name, start: end, end, text: `\n${indent}${restore}` },
  ];
}
