/** Runs the constructors of one member, as far as they only pass constants around. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Argument, Declaration, Field, Member, Parameter, Step, Value } from "../model.ts";
import { INT } from "../syntax/literals.ts";
import { type Evaluator, listOf, type Scope, unknown } from "./evaluator.ts";
import { chooseConstructor, type Passed } from "./overloads.ts";

/** A method and a field may share a name. */
export function keyOf({ name, isMethod }: Pick<Field, "name" | "isMethod">): string {
  return isMethod ? `${name}()` : name;
}

export function isSmartEnumBase({ base }: Declaration): boolean {
  return /^Smart(Flag)?Enum$/.test(base?.at(-1) ?? "");
}

/** Deeper than any real chain of constructors, which a circular one is not. */
const MAX_CALLS = 50;

export class Instance {
  /** The member's own class, then its bases within this file. */
  readonly classes: Declaration[] = [];
  /** What went to a base class from another file, by the name that it goes under. */
  readonly inherited = new Map<string, Value>();
  /** Statements and arguments that were reached and not understood. */
  readonly skipped: Span[] = [];
  readonly #evaluator: Evaluator;
  readonly #owner: Declaration;
  readonly #member: Member;
  readonly #ordinal: number;
  readonly #stored = new Map<string, Value>();
  readonly #computed = new Map<string, Value>();
  readonly #captured = new Map<string, Value>();
  #isLost = false;
  #isRunning = true;

  constructor(evaluator: Evaluator, owner: Declaration, member: Member, ordinal: number) {
    this.#evaluator = evaluator;
    this.#owner = owner;
    this.#member = member;
    this.#ordinal = ordinal;
    const { subclass } = member;
    const isInPlace = subclass !== undefined && "path" in subclass;
    let next = !subclass || isInPlace ? owner : evaluator.findType(subclass, owner);
    for (
      ;
      next && !this.classes.includes(next);
      next = next.base && evaluator.findType(next.base, next)
    )
      this.classes.push(next);
    if (!this.classes.includes(owner)) {
      this.classes = [owner];
      this.#lose();
      return;
    }
    const scope = { declaration: owner };
    this.#construct(0, this.#pass(member.arguments ?? [], scope), 0);
    if (isInPlace) {
      this.classes.unshift(subclass);
      this.#initialize(subclass, new Map());
    }
    for (const { name, value } of member.assignments ?? [])
      this.#store(name!, evaluator.evaluate(value, scope), value.span);
    this.#isRunning = false;
  }

  /** The value of a field, getter or method, as the member's own class has it. */
  read(key: string): Value {
    const { span } = this.#member;
    const found = this.#declared(key);
    if (!found) return this.inherited.get(key) ?? unknown(span);
    const [field, declaration] = found;
    if (!field.isComputed) {
      const isChanged = this.classes.some(({ changed }) => changed.has(key));
      return (!isChanged && this.#stored.get(key)) || unknown(this.#isLost ? span : field.span);
    }
    if (!this.#computed.has(key)) {
      this.#computed.set(key, unknown(field.span));
      const value =
        field.value && this.#evaluator.evaluate(field.value, this.#scope(declaration, new Map()));
      if (value)
        this.#computed.set(
          key,
          this.#evaluator.assigned(value, field.type, declaration, field.span),
        );
    }
    return this.#computed.get(key)!;
  }

  /** The scope of a method that `declaration` has, with its parameters. */
  scopeIn(declaration: Declaration, locals: ReadonlyMap<string, Value>): Scope {
    return this.#scope(declaration, locals);
  }

  #declared(key: string): [Field, Declaration] | undefined {
    for (const declaration of this.classes) {
      const field = declaration.fields.find((each) => keyOf(each) === key);
      if (field) return [field, declaration];
    }
    return undefined;
  }

  #lose(): void {
    this.#isLost = true;
    this.skipped.push(this.#member.span);
  }

  #scope(declaration: Declaration, locals: ReadonlyMap<string, Value>): Scope {
    const local = (path: readonly string[], span: Span): Value | undefined => {
      const isOwn = path[0] === "this";
      const [name, ...more] = isOwn ? path.slice(1) : path;
      if (name === undefined) return { kind: "member", owner: this.#owner, member: this.#member };
      const value = (isOwn ? undefined : locals.get(name)) ?? this.#own(name, span);
      return value && more.length > 0 ? unknown(span) : value;
    };
    return { declaration, local };
  }

  #own(name: string, span: Span): Value | undefined {
    const found = this.#declared(name);
    // While constructors run, a subclass has not yet set what it overrides.
    if (found?.[0].isComputed && this.#isRunning) return unknown(span);
    if (found || this.inherited.has(name)) return this.read(name);
    if (this.#captured.has(name)) return this.#captured.get(name);
    if (/^name(\(\))?$/.test(name) && this.#owner.hasBuiltIns)
      return { kind: "string", value: this.#member.name };
    if (/^ordinal(\(\))?$/.test(name) && this.#owner.hasBuiltIns)
      return { kind: "integer", type: INT, value: BigInt(this.#ordinal) };
    return undefined;
  }

  #pass(written: readonly Argument[], scope: Scope): (Passed & { written: Argument })[] {
    return written.map((each) => ({
      name: each.name,
      value: this.#evaluator.evaluate(each.value, scope),
      written: each,
    }));
  }

  #construct(level: number, passed: readonly Passed[], calls: number): void {
    const declaration = this.classes[level]!;
    const { constructors } = declaration;
    const choices = constructors.length > 0 ? constructors : [{ parameters: [], steps: [] }];
    const binding = calls < MAX_CALLS ? chooseConstructor(choices, passed) : undefined;
    if (!binding) return this.#lose();
    const { chosen, values } = binding;
    const locals = new Map<string, Value>();
    const scope = this.#scope(declaration, locals);
    // A constructor that another calls has that one as its caller.
    const caller: Value = { kind: "string", value: calls === 0 ? this.#member.name : ".ctor" };
    for (const parameter of chosen.parameters) {
      const given = values.get(parameter) ?? (parameter.isCaller ? [caller] : undefined);
      locals.set(parameter.name, this.#argument(parameter, given, scope));
    }

    const onward = this.#pass(chosen.calls?.arguments ?? [], scope);
    if (chosen.calls?.target === "this") this.#construct(level, onward, calls + 1);
    else {
      if (this.classes[level + 1]) this.#construct(level + 1, onward, calls + 1);
      else this.#inherit(declaration, onward);
      if (chosen.isPrimary && !declaration.hasBuiltIns)
        for (const each of locals) this.#captured.set(...each);
      this.#initialize(declaration, chosen.isPrimary ? locals : new Map());
    }
    this.#run(chosen.steps, locals, scope);
  }

  #argument(
    { type, value, span, isRest }: Parameter,
    given: readonly Value[] | undefined,
    scope: Scope,
  ): Value {
    const [first] = given ?? [];
    let result = first ?? (value ? this.#evaluator.evaluate(value, scope) : listOf([]));
    if (isRest && given && !(given.length === 1 && /^(list|null)$/.test(result.kind)))
      result = listOf(given);
    return this.#evaluator.assigned(result, type, scope.declaration, span);
  }

  /** `SmartEnum` takes a name and a value. For other bases, a parameter passed on lends its name. */
  #inherit(declaration: Declaration, passed: readonly (Passed & { written: Argument })[]): void {
    for (const [index, { name, value, written }] of passed.entries()) {
      const { value: code } = written;
      if (isSmartEnumBase(declaration)) {
        const isName = (name ?? (index === 0 ? "name" : "value")) === "name";
        const type = isName ? undefined : declaration.baseValue;
        this.inherited.set(
          isName ? "Name" : "Value",
          this.#evaluator.assigned(value, type, declaration, code.span),
        );
      } else if (name ?? (code.kind === "name" && code.path.length === 1))
        this.inherited.set(name ?? (code.kind === "name" ? code.path[0]! : ""), value);
      else this.skipped.push(code.span);
    }
  }

  #initialize(declaration: Declaration, locals: ReadonlyMap<string, Value>): void {
    const scope = this.#scope(declaration, locals);
    for (const { name, value, isComputed } of declaration.fields)
      if (value && !isComputed)
        this.#store(name, this.#evaluator.evaluate(value, scope), value.span);
  }

  #run(steps: readonly Step[], locals: Map<string, Value>, scope: Scope): void {
    let doubt: Value | undefined;
    for (const step of steps) {
      if (step.kind === "assign") {
        const name = step.target.at(-1)!;
        const value = doubt ?? this.#evaluator.evaluate(step.value, scope);
        // A parameter's type is not at hand here, so its new value is not either.
        if (step.target.length === 1 && locals.has(name))
          locals.set(name, unknown(step.value.span));
        else this.#store(name, value, step.value.span);
        continue;
      }
      this.skipped.push(step.span);
      if (step.mayReturn) doubt = unknown(step.span);
      for (const variables of [locals, this.#stored])
        for (const [name, { kind }] of variables)
          if (kind === "list" && step.mentions.has(name)) variables.set(name, unknown(step.span));
      for (const name of step.assigns) {
        if (this.#declared(name)) this.#stored.set(name, unknown(step.span));
        locals.set(name, unknown(step.span));
      }
    }
  }

  #store(name: string, value: Value, span: Span): void {
    const found = this.#declared(name);
    if (this.#isLost) return;
    const mayInherit = this.classes.every(({ constants }) => !constants.has(name));
    if (!found && mayInherit && this.classes.at(-1)!.base) this.inherited.set(name, value);
    else if (!found || found[0].isComputed) this.skipped.push(span);
    else this.#stored.set(name, this.#evaluator.assigned(value, found[0].type, found[1], span));
  }
}
