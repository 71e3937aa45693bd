/** What a body can name: the enums of the definition, with their properties and routines. */
import ts from "typescript";
import { cast, DOUBLE } from "../../../behaviour/build.ts";
import { ownerOf } from "../../../behaviour/dialect.ts";
import type { Expression, Routine, Type } from "../../../behaviour/model.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { PlannedTable } from "../../5-analyse/site/plan.ts";
import { scalarOf } from "../../6-emit/typed/data-types.ts";
import { type ConstantProperty, constantPropertiesOf } from "../../6-emit/typed/properties.ts";
import type { Described, Member } from "../../base/model/model.ts";
import { isConst } from "../../base/syntax/nodes.ts";
import { whereThere } from "./conversions.ts";
import type { ExpressionReader } from "./expressions.ts";
import { refuse } from "./refusal.ts";
import { TypeReader } from "./types.ts";

export type Owner = Described & { readonly subject: SourceEnum };

export interface Signature extends Omit<Routine, "body" | "overrides"> {
  /** That of its enum. */
  readonly type: Type;
}

const READS = /^(includes|has|length|size|find|filter|some|every|reduce|map|join|indexOf|forEach)$/;

export class Catalogue {
  readonly analysis: Analysis;
  readonly types: TypeReader;
  readonly #owners: ReadonlyMap<Member, SourceEnum>;
  readonly #properties = new Map<SourceEnum, readonly ConstantProperty[]>();
  readonly #signatureOf: (declaration: ts.Node) => Signature | undefined;

  /** `signatureOf` gives that of a function which crosses as a routine, should its body do. */
  constructor(
    enums: readonly Owner[],
    analysis: Analysis,
    signatureOf: (declaration: ts.Node) => Signature | undefined,
  ) {
    this.analysis = analysis;
    this.#signatureOf = signatureOf;
    this.#owners = new Map(
      enums.flatMap(({ subject, model }) => model.members.map((each) => [each, subject])),
    );
    this.types = new TypeReader(
      analysis.types,
      new Map(enums.map((each) => [each.subject, keyOf(each, enums)])),
    );
    const enumOf = (member: Member): unknown => this.#owners.get(member);
    for (const each of enums)
      this.#properties.set(
        each.subject,
        constantPropertiesOf(each, { language: "", enumOf }).properties,
      );
  }

  isProperty(subject: SourceEnum, name: string): boolean {
    return this.#properties.get(subject)!.some(({ definedAs }) => definedAs === name);
  }

  property(subject: SourceEnum, name: string, target: Expression, at: ts.Node): Expression {
    const found = this.#properties.get(subject)!.find(({ definedAs }) => definedAs === name);
    const type = found && this.types.ofData(found.type, (member) => this.#owners.get(member)!);
    if (!found || !type) return refuse(at);
    const field: Expression = { kind: "field", target, name, type };
    const isNumber = [...found.values.values()].some((each) => typeof each === "number");
    // A `long` may hold what JavaScript reckons with as a double.
    if (type.kind !== "long" || !isNumber) return field;
    return whereThere(field, (there) => cast(DOUBLE, there)) ?? refuse(at);
  }

  valueOf(target: Expression, at: ts.Node): Expression {
    const { members, isOpen } = this.types.subjectOf(target.type)!.model;
    const values = members.map(({ value }) => value);
    const data = { kind: "scalar", scalar: scalarOf(values), isNullable: false } as const;
    const type = this.types.ofData(data, (member) => this.#owners.get(member)!);
    if (!type || isOpen) return refuse(at);
    const value: Expression = { kind: "built-in", target, name: "value", type };
    return type.kind === "long" && typeof values[0] === "number" ? cast(DOUBLE, value) : value;
  }

  tableAt(declaration: ts.Node | undefined): PlannedTable | undefined {
    return [...this.analysis.plan.folds.values()]
      .flatMap(({ tables }) => tables)
      .find(({ table }) => table.declaration === declaration);
  }

  /** The value of a constant outside all functions, unless something may change what it holds. */
  constantAt(declaration: ts.Node | undefined): ts.Expression | undefined {
    if (!declaration || !ts.isVariableDeclaration(declaration) || !isConst(declaration))
      return undefined;
    if (ts.findAncestor(declaration, ts.isFunctionLike) || !ts.isIdentifier(declaration.name))
      return undefined;
    const type = this.analysis.types.typeAt(declaration.name);
    const canChange = type.getProperty("push") ?? type.getProperty("add");
    return !canChange || this.isOnlyUsedFor(declaration, READS)
      ? declaration.initializer
      : undefined;
  }

  /** Whether every use of a variable is that of one of these properties. */
  isOnlyUsedFor({ name }: ts.VariableDeclaration, properties: RegExp): boolean {
    const isFine = ({ parent }: ts.Node): boolean =>
      ts.isPropertyAccessExpression(parent) && properties.test(parent.name.text);
    return ts.isIdentifier(name) && this.analysis.definition.references.to(name).every(isFine);
  }

  /** A call of one of the definition's own functions. */
  callOf(node: ts.CallExpression, reader: ExpressionReader): Expression | undefined {
    const [first, ...rest] = node.arguments;
    const planned = this.analysis.plan.helperUses.get(node.expression);
    const receiver = (): Expression =>
      reader.as(this.types.ofMember(planned!.helper.subject, node), first!);
    if (planned && this.isProperty(planned.helper.subject, planned.name))
      return this.property(planned.helper.subject, planned.name, receiver(), node);
    const declaration = reader.declarationOf(node.expression);
    const signature = declaration && this.#signatureOf(declaration);
    if (!signature) return undefined;
    const { type: owner, name, isStatic, parameters, result } = signature;
    if (!result) return refuse(node, `${name} gives no result`);
    const passed = isStatic ? node.arguments : rest;
    const items = parameters.slice(0, passed.length).map(({ type, usual }, index) => {
      const argument = passed[index]!;
      const value = reader.as(type, argument);
      // JavaScript takes the default for `undefined`, which other languages cannot tell from null.
      return value.type.isNullable && usual && usual.type.isNullable !== true
        ? refuse(argument)
        : value;
    });
    const target = isStatic ? undefined : reader.as(owner, first!);
    return { kind: "invoke", owner: ownerOf({ type: owner }), target, name, items, type: result };
  }
}

/** What the model calls an enum: its name, and a number if an earlier enum has that too. */
export function keyOf<Each extends Pick<Owner, "model">>(each: Each, all: readonly Each[]): string {
  const place = all.filter(({ model }) => model.name === each.model.name).indexOf(each);
  return place > 0 ? `${each.model.name} ${place + 1}` : each.model.name;
}
