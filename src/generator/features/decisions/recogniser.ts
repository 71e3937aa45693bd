/** Tells which subject a value belongs to, and which member an expression names. */
import ts from "typescript";
import type { Member } from "../../../decisions/model.ts";
import { walk } from "../../base/syntax/nodes.ts";
import type { Subject } from "./model.ts";
import { typeNameIn, type Naming, type Subjects } from "./subjects.ts";
import { literalsOf, literalValue, partsOf, symbolAt, unwrapped } from "./values.ts";

type Value = string | number;

/** How many variables are followed back to the one whose type is written. */
const MAX_STEPS = 8;

export class Recogniser {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly #subjects: Subjects;
  readonly #names = new Set<string>();
  /** By the text of the value, which is also how it stands as a key. */
  readonly #byValue = new Map<string, Map<Subject, Member>>();

  constructor(program: ts.Program, subjects: Subjects) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.#subjects = subjects;
    for (const subject of subjects.all) {
      for (const member of subject.members) {
        if (subject.kind !== "union") this.#names.add(member.name);
        if (member.value === undefined) continue;
        const owners = this.#byValue.get(String(member.value)) ?? new Map<Subject, Member>();
        if (!owners.has(subject)) owners.set(subject, member);
        this.#byValue.set(String(member.value), owners);
      }
    }
  }

  /** The member in `E.A` or `E["A"]`, or in `A` after `const { A } = E`. */
  named(expression: ts.Expression): Naming | undefined {
    const node = unwrapped(expression);
    const name = ts.isPropertyAccessExpression(node)
      ? node.name
      : ts.isElementAccessExpression(node)
        ? node.argumentExpression
        : node;
    const isName = ts.isIdentifier(name) || (name !== node && ts.isStringLiteralLike(name));
    if (!isName || !this.#names.has(name.text)) return undefined;
    const declaration = symbolAt(node, this.checker)?.valueDeclaration;
    const isTakenOut = declaration && ts.isBindingElement(declaration) && !declaration.propertyName;
    const origin = isTakenOut ? this.#propertyBehind(declaration)?.valueDeclaration : declaration;
    return origin && this.#subjects.members.get(origin);
  }

  /** Whether any subject has this value. It spares the checker most literals. */
  isValue(value: Value | undefined): value is Value {
    return value !== undefined && this.#byValue.has(String(value));
  }

  memberWith(value: Value | undefined, subject: Subject): Member | undefined {
    return value === undefined ? undefined : this.#byValue.get(String(value))?.get(subject);
  }

  /** The member of a known subject that an expression names or spells out. */
  memberOf(expression: ts.Expression, subject: Subject): Member | undefined {
    const naming = this.named(expression);
    if (naming) return naming.subject === subject ? naming.member : undefined;
    return this.memberWith(literalValue(expression), subject);
  }

  /** The member that `expression` stands for when `tested` is compared with it. */
  comparedWith(tested: ts.Expression, expression: ts.Expression): Naming | undefined {
    const value = literalValue(expression);
    if (value === undefined) return this.named(expression);
    const subject = this.isValue(value) ? this.subjectOf(tested) : undefined;
    const member = subject && this.memberWith(value, subject);
    return member && { subject, member };
  }

  /** Goes by how the value was declared, since narrowing loses members and the name of a union. */
  subjectOf(expression: ts.Expression, steps = 0): Subject | undefined {
    const node = unwrapped(expression);
    if (ts.isTypeOfExpression(node) || steps > MAX_STEPS) return undefined;
    const symbol = symbolAt(node, this.checker);
    const declared = symbol && this.checker.getTypeOfSymbol(symbol);
    const declaration = symbol?.valueDeclaration;
    // A tag has only some of its values once its object is narrowed.
    const whole = declared?.aliasSymbol ? undefined : this.#declaredType(node);
    return (
      (whole && whole !== declared ? this.subjectOfType(whole) : undefined) ??
      (declared && this.subjectOfType(declared, annotationOf(declaration))) ??
      this.subjectOfType(this.checker.getTypeAtLocation(expression)) ??
      (declared && literalsOf(declared) && this.#subjectBehind(declaration, steps))
    );
  }

  /** `written` is the annotation that the type came from, if that is known. */
  subjectOfType(given: ts.Type, written?: ts.Node): Subject | undefined {
    const type = this.checker.getBaseConstraintOfType(given) ?? given;
    const enums = new Set(partsOf(type).map((part) => this.#enumOf(part)));
    if (enums.size === 1 && !enums.has(undefined)) return [...enums][0];
    const values = literalsOf(type);
    if (!values || partsOf(type).some(({ flags }) => flags & ts.TypeFlags.EnumLike))
      return undefined;
    const fitting = [...(this.#byValue.get(String(values[0]))?.keys() ?? [])].filter(
      (each) =>
        each.kind !== "enum" &&
        values.every((value) => this.memberWith(value, each)?.value === value),
    );
    if (fitting.length === 0) return undefined;
    const alias = this.checker.getNonNullableType(type).aliasSymbol?.declarations?.[0];
    const seen = new Set<ts.Node>();
    const mentioned =
      (alias && this.#mentioned(alias, fitting, seen)) ??
      (written && this.#mentioned(written, fitting, seen));
    if (mentioned || alias?.getSourceFile().fileName.includes("/node_modules/")) return mentioned;
    const same = fitting.filter((each) => each.typeAlias && each.members.length === values.length);
    return same.length === 1 ? same[0] : undefined;
  }

  /** Whether a node is part of what declares the subject, and so no decision about it. */
  declares(node: ts.Node, subject: Subject): boolean {
    const sources = this.#subjects.sources.get(subject);
    return !!ts.findAncestor(node, (each) => each === subject.declaration || !!sources?.has(each));
  }

  /** The type of `a.b.c` with no narrowing at any step. */
  #declaredType(node: ts.Expression): ts.Type | undefined {
    const { checker } = this;
    const owner =
      ts.isPropertyAccessExpression(node) && this.#declaredType(unwrapped(node.expression));
    const property =
      owner &&
      checker.getApparentType(checker.getNonNullableType(owner)).getProperty(node.name.text);
    const symbol = property || symbolAt(node, checker);
    return symbol && checker.getTypeOfSymbol(symbol);
  }

  #enumOf({ flags, symbol }: ts.Type): Subject | undefined {
    const declaration = flags & ts.TypeFlags.EnumLike ? symbol.valueDeclaration : undefined;
    const { members, declared } = this.#subjects;
    return declaration && (members.get(declaration)?.subject ?? declared.get(declaration));
  }

  /** The first of some subjects that a type is written in terms of. */
  #mentioned(root: ts.Node, among: readonly Subject[], seen: Set<ts.Node>): Subject | undefined {
    if (seen.has(root)) return undefined;
    seen.add(root);
    const own = this.#subjects.declared.get(root);
    if (own) return among.includes(own) ? own : undefined;
    if (ts.isVariableDeclaration(root) || ts.isInterfaceDeclaration(root)) return undefined;
    let found: Subject | undefined;
    walk(root, (node) => {
      const name = found ? undefined : typeNameIn(node);
      for (const each of (name && symbolAt(name, this.checker)?.declarations) ?? [])
        if (!each.getSourceFile().fileName.includes("/node_modules/"))
          found ??= this.#mentioned(each, among, seen);
      return !found;
    });
    return found;
  }

  /** For a variable without an annotation: the subject of what it was given. */
  #subjectBehind(declaration: ts.Declaration | undefined, steps: number): Subject | undefined {
    if (!declaration || annotationOf(declaration)) return undefined;
    if (ts.isVariableDeclaration(declaration))
      return declaration.initializer && this.subjectOf(declaration.initializer, steps + 1);
    const property = ts.isBindingElement(declaration) && this.#propertyBehind(declaration);
    if (!property) return undefined;
    const type = this.checker.getTypeOfSymbol(property);
    return this.subjectOfType(type, annotationOf(property.valueDeclaration));
  }

  #propertyBehind({ parent, name, propertyName }: ts.BindingElement): ts.Symbol | undefined {
    const key = propertyName ?? name;
    if (!ts.isObjectBindingPattern(parent) || !ts.isIdentifier(key)) return undefined;
    return this.checker.getTypeAtLocation(parent).getProperty(key.text);
  }
}

export function annotationOf(declaration: ts.Node | undefined): ts.TypeNode | undefined {
  return (declaration as { type?: ts.TypeNode } | undefined)?.type;
}
