/** The code that belongs to each enum, read into the model that other languages are written from. */
import ts from "typescript";
import { nothing, nullable } from "../../../behaviour/build.ts";
import { byMember, nodesIn } from "../../../behaviour/flow.ts";
import type { Expression, Parameter, Routine } from "../../../behaviour/model.ts";
import type { HelperFunction } from "../../2-read/helpers.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { Behaviour, Crossing } from "../../base/model/model.ts";
import { commentsAbove, commentSource } from "../../base/syntax/comments.ts";
import { isExported, isInlineFunction, soleConstant, spanOf } from "../../base/syntax/nodes.ts";
import { isAsync } from "../additions/functions.ts";
import { Catalogue, keyOf, type Owner, type Signature } from "./catalogue.ts";
import { ExpressionReader } from "./expressions.ts";
import { refuse, Untranslatable } from "./refusal.ts";
import { BodyReader } from "./statements.ts";

/** A function or a constant of an enum. */
interface Item {
  readonly owner: Owner;
  readonly statement: ts.Statement;
  readonly name: string;
  readonly comments: readonly string[];
  /** A `borrowed` function stands outside, and comes along since a body calls it. */
  readonly role: "method" | "static" | "borrowed";
  /** Why it cannot cross, whatever its body is. */
  readonly obstacle?: string | false;
}

export function behaviourOf(enums: readonly Owner[], analysis: Analysis): Behaviour[] {
  const items: Item[] = [];
  const outcomes = new Map<Item, Routine | Untranslatable>();
  let reading: Item;
  const catalogue: Catalogue = new Catalogue(enums, analysis, (declaration) => {
    const statement = ts.isVariableDeclaration(declaration)
      ? declaration.parent.parent
      : declaration;
    const own = ({ role, owner }: Item): boolean => role !== "borrowed" || owner === reading.owner;
    let item = items.find((each) => each.statement === statement && own(each));
    if (
      !item &&
      statement.parent === reading.statement.getSourceFile() &&
      ts.isStatement(statement) &&
      functionOf(statement)
    )
      items.push((item = itemOf(statement, reading.owner, "borrowed")));
    try {
      return item && headOf(item, catalogue).signature;
    } catch (error) {
      throw error instanceof Untranslatable ? throughCall(item!, error) : error;
    }
  });
  items.push(...enums.flatMap((each) => itemsOf(each, catalogue)));
  // The list grows as bodies borrow.
  for (reading of items) {
    try {
      outcomes.set(reading, routineOf(reading, catalogue));
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      outcomes.set(reading, error);
    }
  }

  const calleesOf = (item: Item): Item[] =>
    [...nodesIn(outcomes.get(item) instanceof Error ? [] : outcomes.get(item))].flatMap((node) =>
      items.filter(
        ({ name, owner, role }) =>
          node.kind === "invoke" &&
          node.name === name &&
          node.owner === keyOf(owner, enums) &&
          !node.target === (role !== "method"),
      ),
    );
  for (let hasSpread = true; hasSpread;) {
    hasSpread = false;
    for (const item of items) {
      const failed = calleesOf(item).find((each) => outcomes.get(each) instanceof Error);
      const cause = failed && (outcomes.get(failed) as Untranslatable);
      if (!failed || !cause) continue;
      outcomes.set(item, throughCall(failed, cause));
      hasSpread = true;
    }
  }
  const needed = new Set(items.filter(({ role }) => role !== "borrowed"));
  for (const item of needed) for (const callee of calleesOf(item)) needed.add(callee);
  return enums.map((owner) => ({
    key: keyOf(owner, enums),
    crossings: items
      .filter((item) => item.owner === owner && needed.has(item))
      .map((item) => crossingOf(item, outcomes.get(item)!)),
  }));
}

function throughCall({ name }: Item, { node, message }: Untranslatable): Untranslatable {
  return new Untranslatable(
    node,
    `it calls ${name}, where ${message.replace(/^it calls .*?, where /, "")}`,
  );
}

function itemsOf(owner: Owner, catalogue: Catalogue): Item[] {
  const { subject, additions } = owner;
  const helpers = catalogue.analysis.plan.folds.get(subject)?.helpers ?? [];
  const methods = helpers
    .filter(({ name }) => !catalogue.isProperty(subject, name))
    .map(({ helper, name }): Item => {
      const { comments = [] } = additions.methods.find((each) => each.name === name) ?? {};
      const obstacle = !helper.accepts.isWhole && "it takes only some of the members";
      return { owner, statement: helper.statement, name, comments, role: "method", obstacle };
    });
  const statics = subject.namespaces
    .flatMap(({ body }) => (body && ts.isModuleBlock(body) ? [...body.statements] : []))
    .filter((each) => !ts.isTypeAliasDeclaration(each) && !ts.isInterfaceDeclaration(each))
    .filter((each) => helpers.every(({ helper }) => helper.statement !== each))
    .map((statement) => itemOf(statement, owner, "static"));
  return [...methods, ...statics];
}

function itemOf(statement: ts.Statement, owner: Owner, role: Item["role"]): Item {
  const { text } = statement.getSourceFile();
  const named = ts.isFunctionDeclaration(statement) ? statement : soleConstant(statement);
  const comments = commentsAbove(statement).map((span) => commentSource(text, span));
  return { owner, statement, role, comments, name: named?.name?.text ?? "(static)" };
}

function functionOf(statement: ts.Statement): HelperFunction | undefined {
  const fn = soleConstant(statement)?.initializer ?? statement;
  return (ts.isFunctionDeclaration(fn) || isInlineFunction(fn)) && fn.body
    ? (fn as HelperFunction)
    : undefined;
}

function headOf(
  { statement, name, role, obstacle, owner: { subject } }: Item,
  catalogue: Catalogue,
): { signature: Signature; reader: ExpressionReader; fn: HelperFunction } {
  const { types, analysis } = catalogue;
  const fn = functionOf(statement) ?? refuse(statement, "it is no function");
  if (obstacle) refuse(statement, obstacle);
  if (isAsync(fn) || fn.asteriskToken) refuse(statement, "it is asynchronous, or a generator");
  const reader = new ExpressionReader(catalogue);
  const isStatic = role !== "method";
  const type = types.ofEnum(subject, statement);
  if (!isStatic) reader.variables.set(fn.parameters[0], { kind: "this", type });
  const parameters = fn.parameters.slice(isStatic ? 0 : 1).map((each): Parameter => {
    const declared = types.declared(each.type, analysis.types.typeAt(each.type ?? each), each);
    const type = each.questionToken ? nullable(declared) : declared;
    const usual = each.initializer && reader.as(type, each.initializer);
    if (each.dotDotDotToken || (usual && !isConstant(usual))) refuse(each);
    const absent = each.questionToken && nothing(type);
    return { name: reader.bind(each, type, false), type, usual: usual ?? absent };
  });
  const returned = analysis.checker.getSignatureFromDeclaration(fn)!.getReturnType();
  const result =
    returned.flags & ts.TypeFlags.Void ? undefined : types.declared(fn.type, returned, fn);
  const isPrivate = role === "borrowed" || (isStatic && !isExported(statement));
  const signature = {
    type,
    name,
    span: spanOf(statement),
    isStatic,
    isPrivate,
    parameters,
    result,
  };
  return { signature, reader, fn };
}

function isConstant({ kind }: Expression): boolean {
  return kind === "literal" || kind === "member";
}

function routineOf(item: Item, catalogue: Catalogue): Routine {
  const { signature, reader, fn } = headOf(item, catalogue);
  return { ...signature, ...byMember(new BodyReader(reader, signature.result).body(fn.body)) };
}

function crossingOf(
  { statement, name, comments }: Item,
  outcome: Routine | Untranslatable,
): Crossing {
  if (!(outcome instanceof Untranslatable)) return { comments, routine: outcome };
  const file = statement.getSourceFile();
  const at = spanOf(outcome.node.getSourceFile() === file ? outcome.node : statement);
  const source = [...comments, commentSource(file.text, spanOf(statement))].join("\n");
  return { refusal: { name, at, reason: outcome.message, source } };
}
