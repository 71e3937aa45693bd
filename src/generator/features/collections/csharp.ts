/** A collection in C#: its abstract class, a sealed class for each member, and their list. */
import ts from "typescript";
import { tagOf } from "../../2-read/notes.ts";
import { preamble } from "../../6-emit/csharp/comments.ts";
import { arrow, braces, collection as listOf } from "../../6-emit/csharp/layout.ts";
import { stringLiteral } from "../../6-emit/csharp/literals.ts";
import { pascalCase, Scope } from "../../6-emit/csharp/names.ts";
import type { Neighbours, OtherType } from "../../6-emit/csharp/other-types.ts";
import { type Code, lines, paragraphs } from "../../base/model/code.ts";
import { docCommentsOf } from "../../base/syntax/trivia.ts";
import { Translator } from "../to-csharp/expressions.ts";
import {
  type Crossed,
  crossField,
  crossMethod,
  fieldValue,
  type Setting,
} from "./csharp-members.ts";
import { type Collection, subclassesOf } from "./model.ts";
import { instanceTypeOf } from "./read-members.ts";
import { tagsOn } from "./read-tags.ts";

const INHERITED = ["Equals", "GetHashCode", "GetType", "ToString"];

export function csharpCollection(collection: Collection, checker: ts.TypeChecker): OtherType {
  const types = new Scope();
  const written = [
    collection.name,
    collection.base.name!.text,
    ...subclassesOf(collection).map(({ node }) => node.name!.text),
  ];
  const names = written.map((name) => types.claim(pascalCase(name)));
  return {
    names,
    isObsolete: collection.base.getSourceFile().text.includes("@deprecated"),
    namespace: tagOf({ tags: tagsOn(collection.node, "collection") }, "namespace"),
    emit(file) {
      if (!subclassesOf(collection).some(({ needsArguments }) => needsArguments))
        return classesOf(collection, names, checker, file);
      const facts = {
        what: `The collection ${collection.name}`,
        reason: "its members need arguments",
      };
      return void file.reporter.report("unfinished-csharp", collection.tag, facts);
    },
  };
}

function classesOf(
  collection: Collection,
  names: readonly string[],
  checker: ts.TypeChecker,
  file: Neighbours,
): Code {
  const [, base, ...own] = names as [string, string, ...string[]];
  const subclasses = subclassesOf(collection);
  const scope = new Scope([...INHERITED, ...names]);
  const translators = subclasses.map(
    () => new Translator(checker, file, new Scope([...INHERITED, ...names])),
  );
  const setting: Setting = { subclasses, translators, checker, file, scope };
  for (const [index, translator] of translators.entries())
    translator.self = {
      text: "this",
      kind: { name: base, property: (name) => fieldValue(subclasses[index]!, name, setting) },
    };

  const leaveOut = (
    owner: string,
    { name, valueDeclaration: node }: ts.Symbol,
    reason: string,
  ): void => {
    const isHere = node?.getSourceFile() === collection.node.getSourceFile();
    const named = isHere && ts.getNameOfDeclaration(node);
    const place = named ? { start: named.getStart(), end: named.end } : collection.tag;
    file.reporter.report("unfinished-csharp", place, { what: `${owner}.${name}`, reason });
  };
  const publicOf = (node: ts.ClassDeclaration): ts.Symbol[] =>
    checker
      .getPropertiesOfType(instanceTypeOf(node, checker))
      .filter(
        ({ name, valueDeclaration: each }) =>
          each &&
          !name.startsWith("#") &&
          !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier),
      );
  const shared = publicOf(collection.base);
  const crossed = new Map<ts.Symbol, Crossed>();
  for (const property of shared) {
    const found = (property.flags & ts.SymbolFlags.Method ? crossMethod : crossField)(
      property,
      setting,
    );
    if (typeof found === "string") leaveOut(base, property, found);
    else crossed.set(property, found);
  }
  for (const [index, { node }] of subclasses.entries())
    for (const property of publicOf(node).filter(
      ({ name }) => !shared.some((each) => each.name === name),
    ))
      leaveOut(own[index]!, property, `${base} does not have it`);

  const net = file.net(scope);
  const commentsOf = (node: ts.Node): Code => {
    const { text } = node.getSourceFile();
    return preamble(
      docCommentsOf(node, node.getSourceFile()).map(({ start, end }) => text.slice(start, end)),
      net,
    );
  };
  const declarations = [...crossed].map(([{ valueDeclaration }, { declaration }]) =>
    lines(commentsOf(valueDeclaration!), `public abstract ${declaration}`),
  );
  const fields = new Map([...crossed].map(([{ name }, each]) => [name, each]));
  return paragraphs(
    lines(
      commentsOf(collection.base),
      braces(`public abstract partial class ${base}`, paragraphs(...declarations)),
    ),
    ...subclasses.map(({ node }, index) =>
      lines(
        commentsOf(node),
        braces(
          `public sealed partial class ${own[index]} : ${base}`,
          paragraphs(
            lines(...translators[index]!.fields),
            ...[...crossed.values()].map(({ overrides }) => overrides[index]),
          ),
        ),
      ),
    ),
    listClass(collection, names, fields, file),
  );
}

function listClass(
  collection: Collection,
  names: readonly string[],
  fields: ReadonlyMap<string, Crossed>,
  file: Neighbours,
): Code {
  const [self, base, ...own] = names as [string, string, ...string[]];
  const { members, empty, lookups, isFresh, ignoresCase } = collection;
  const methods = lookups.flatMap(({ method }) => [pascalCase(method), `Try${pascalCase(method)}`]);
  const scope = new Scope([
    ...INHERITED,
    self,
    "Items",
    "Names",
    "Empty",
    "FromName",
    "TryFromName",
    ...methods,
  ]);
  const net = file.net(scope);
  const accessors = members.map(({ name }) => scope.claim(pascalCase(name)));
  const held = isFresh ? "=>" : "{ get; } =";
  const finders = (
    method: string,
    type: string,
    find: (test: (value: string) => string) => string,
  ): Code => {
    const exact = find((value) => `${value} == key`);
    const loose = find((value) => `${net.StringComparer}.OrdinalIgnoreCase.Equals(${value}, key)`);
    return paragraphs(
      arrow(
        `public static ${base} ${method}(${type} key)`,
        `Try${method}(key, out var member)\n  ? member\n  : throw new ${net.ArgumentOutOfRangeException}(nameof(key), key, "${self} has no such member.")`,
      ),
      arrow(
        `public static bool Try${method}(${type} key, [${net.NotNullWhen}(true)] out ${base}? member)`,
        `(member = ${ignoresCase && type === "string" ? `${exact}\n  ?? ${loose}` : exact}) is not null`,
      ),
    );
  };
  const byField = lookups.map(({ field, method, isMany }) => {
    const { name, type } = fields.get(field) ?? {};
    if (!type) return undefined;
    if (!isMany)
      return finders(
        pascalCase(method),
        type,
        (test) => `Items.FirstOrDefault(each => ${test(`each.${name}`)})`,
      );
    const test =
      ignoresCase && type === "string"
        ? `${net.StringComparer}.OrdinalIgnoreCase.Equals(each.${name}, key)`
        : `each.${name} == key`;
    return arrow(
      `public static ${net.IReadOnlyList}<${base}> ${pascalCase(method)}(${type} key)`,
      `[.. Items.Where(each => ${test})]`,
    );
  });
  const hasNames = lookups.some(({ method }) => method === "fromName");
  return braces(
    `public static partial class ${self}`,
    paragraphs(
      lines(
        ...accessors.map((name, index) => `public static ${own[index]} ${name} ${held} new();`),
        empty && `public static ${own.at(-1)} Empty { get; } = new();`,
      ),
      listOf(`public static ${net.IReadOnlyList}<${base}> Items ${held}`, accessors),
      !hasNames &&
        listOf(
          `public static ${net.IReadOnlyList}<string> Names { get; } =`,
          members.map(({ name }) => stringLiteral(name)),
        ),
      !hasNames &&
        finders(
          "FromName",
          "string",
          (test) => `Items.Where((_, index) => ${test("Names[index]")}).FirstOrDefault()`,
        ),
      ...byField,
    ),
  );
}
