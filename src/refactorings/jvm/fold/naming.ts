/** What a helper is called on the member, and whether that name is free. */
import type { Node } from "web-tree-sitter";
import { camelCase, fieldNameOf, wordsOf } from "../../../generator/base/model/field-name.ts";
import { upperFirst } from "../../../generator/base/model/naming.ts";
import type { Context } from "../context.ts";
import type { CodeSymbol, TypeSymbol } from "../program/program.ts";
import { ancestorsOf, holds } from "../program/syntax.ts";
import type { Foldable } from "./find.ts";

/** These say nothing without the class that they were called on. */
const EMPTY = /^(?:of|from|for|valueOf|get|map|convert|create|resolve)$|^(?:from|of|for)\p{Lu}/u;

/** `colorForStatus(status)` gives `color`, and `Level.from(status)` gives `toLevel`. */
export function methodNameOf(foldable: Foldable, { syntax, dialect, isKotlin }: Context): string {
  const { symbol, target, kind } = foldable;
  if (kind === "table") {
    const field = usable(
      usable(fieldNameOf(symbol.name, target.name, false), dialect.keywords),
      dialect.inherited,
    );
    return isKotlin ? field : `get${upperFirst(field)}`;
  }
  if (kind === "own" || kind === "extension") return symbol.name;
  const result = symbol.type && syntax.typeNameOf(symbol.type)?.path.at(-1);
  const short = symbol.name.replace(
    new RegExp(`(?<=[a-z])(?:Of|For|From|By)(?:${target.name.replace(/\W/g, ".")})?$`),
    "",
  );
  const name =
    symbol.parameters.length > 1 && short.length + 4 >= symbol.name.length ? symbol.name : short;
  if (EMPTY.test(name) && result) return `to${result}`;
  return dialect.keywords.test(name) || dialect.inherited.test(name) ? symbol.name : name;
}

/** `getLabel` and `toLabel` give `label`. Java's `isLive` gives `live`. */
export function fieldNameFor(method: string, { dialect, isKotlin }: Context): string {
  const prefix = (isKotlin ? /^(?:get|to|as)(?=\p{Lu})/u : /^(?:get|to|as|is)(?=\p{Lu})/u).exec(
    method,
  );
  if (!prefix) return method;
  const name = camelCase(wordsOf(method.slice(prefix[0].length)));
  return usable(
    name,
    new RegExp(
      `${dialect.keywords.source}|^(?:string|int|long|float|double|boolean|name|ordinal)$`,
    ),
  );
}

function usable(name: string, taken: RegExp): string {
  return taken.test(name) ? `${name}Value` : name;
}

/** `arity` is `undefined` for a field. Gives the reason why the enum cannot have it. */
export function clashOf(
  { symbol, target }: Foldable,
  name: string,
  arity: number | undefined,
  context: Context,
): string | undefined {
  const { names, dialect, isKotlin, program, syntax } = context;
  const meaning = arity === undefined ? "value" : "function";
  const isOther = (each: CodeSymbol): boolean =>
    !(each.file === symbol.file && each.node.equals(symbol.node));
  const isAlike = (each: CodeSymbol): boolean =>
    isOther(each) &&
    (each.is !== "routine" ||
      each.isProperty ||
      each.parameters.length === arity ||
      (isKotlin && each.parameters.some(({ value }) => value)));
  const hosts = [
    target,
    ...target.file.types.filter(({ owner, kind }) => owner === target && kind === "anonymous"),
  ];
  const getter =
    isKotlin && arity === undefined
      ? /^is\p{Lu}/u.test(name)
        ? name
        : `get${upperFirst(name)}`
      : "";
  const isDeclared = hosts.some(
    (each) =>
      names.inside(each, name, meaning).some(isAlike) ||
      names.inside(each, getter, "function").some(isOther),
  );
  if (isDeclared || (dialect.inherited.test(name) && (isKotlin || arity !== undefined)))
    return `${target.name} has a \`${name}\` already`;

  // A member comes before an extension, and before all else that a bare name could mean.
  const extension = new RegExp(
    `\\b(?:fun|val|var) [^=(\\n]*\\b${target.name.replace(/\W/g, ".")}\\??\\.${name.replace(/\W/g, ".")}\\b`,
  );
  const foreign = program.others.find(({ text }) => extension.test(text));
  const hidden =
    foreign ??
    (isKotlin ? program.filesWith(name) : [target.file]).find(
      (file) =>
        file.routines.some(
          (each) =>
            each.name === name &&
            each.isProperty === (arity === undefined) &&
            isAlike(each) &&
            mayExtend(each.receiver, target, context),
        ) ||
        syntax.wordsIn(file.root).some(({ name: word, node }) => {
          const use =
            word === name && node.type !== "string_content" ? syntax.useAt(node) : undefined;
          if (
            word !== name ||
            use?.target ||
            (use ? (use.kind === "name") !== (arity === undefined) : node.type !== "string_content")
          )
            return false;
          const found = names.lookUp(name, node, meaning);
          return (
            isInReach(node, target, context) &&
            found.every((each) => isOther(each) && !each.isLocal && each.owner !== target) &&
            (found.length > 0 || file.imports.some((each) => each.name === name))
          );
        }),
    );
  return (
    hidden && `as a member, \`${name}\` would hide another in ${hidden.name.split("/").at(-1)}`
  );
}

function mayExtend(receiver: Node | undefined, target: TypeSymbol, { names }: Context): boolean {
  const type = receiver && names.typeNamed(receiver);
  return type
    ? type === target || names.supertypesOf(target).includes(type)
    : /^(?:Enum<.*|Any|\p{Lu})\??$/u.test(receiver?.text ?? "");
}

/** Whether the enum's members can be named there without a receiver. */
function isInReach(node: Node, target: TypeSymbol, { program, names, syntax }: Context): boolean {
  const file = program.fileOf(node);
  if (file === target.file && holds(target.node, node)) return true;
  if (
    file.routines.some(
      (each) =>
        each.receiver && holds(each.node, node) && names.typeNamed(each.receiver) === target,
    )
  )
    return true;
  return ancestorsOf(node).some((each) => {
    const use = each.type === "annotated_lambda" ? syntax.useOf(each.parent!) : undefined;
    const receiver =
      use &&
      /^(?:with|run|apply)$/.test(use.nameNode.text) &&
      (use.arguments[0]?.value ?? use.target);
    return !!receiver && names.typeOf(receiver)?.type === target;
  });
}
