/**
 * Methods with code. The class is sealed, so a member's own answer is a lambda that its constructor
 * takes: one that a new member leaves out is a compile error, unless the method has a default.
 */
import { nodesIn } from "../../../behaviour/flow.ts";
import type { Statement } from "../../../behaviour/model.ts";
import { lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import {
  keptLines,
  type PlannedRoutine,
  shorterCountsOf,
  Support,
  unusedAmong,
  variablesOf,
} from "../typed/routines.ts";
import { plainComments, preamble } from "./comments.ts";
import type { ClassContext } from "./context.ts";
import { CSharp, type CSharpNames } from "./dialect.ts";
import type { Framework } from "./framework.ts";
import { arrow } from "./layout.ts";
import { escaped } from "./literals.ts";
import { nameText } from "./members.ts";
import { camelCase, pascalCase } from "./names.ts";
import { className } from "./values.ts";

/** A routine that some members answer for themselves. */
export interface Delegate {
  readonly parameter: string;
  readonly backing: string;
  readonly type: string;
  readonly isOptional: boolean;
  /** The lambda of each such member, by its name. */
  readonly answers: ReadonlyMap<string, string>;
}

export interface WrittenRoutines {
  readonly delegates: readonly Delegate[];
  readonly constants: Code;
  readonly methods: Code;
  readonly support: Code;
}

export function writeRoutines(context: ClassContext): WrittenRoutines {
  const support = new Support((name) => context.scope.claim(name));
  const written = context.routines.map((routine) => write(routine, context, support));
  const kept = context.refusals.map((each) =>
    plainComments(keptLines(each).map((line) => `// ${line}`)),
  );
  return {
    delegates: written.flatMap(({ delegate }) => delegate ?? []),
    constants: support.constants,
    methods: paragraphs(...written.map(({ code }) => code), ...kept),
    support: paragraphs(...support.declarations),
  };
}

function write(
  routine: PlannedRoutine,
  context: ClassContext,
  support: Support,
): { code: Code; delegate: Delegate | undefined } {
  const { identifier, parameters, result, body, overrides, isStatic, isPrivate } = routine;
  const { scope, net, self } = context;
  const variables = variablesOf(
    routine,
    (name) => scope.has(name) || /^(self|\p{Lu}.*(?<!_))$/u.test(name),
  );
  const csharp = new CSharp(namesOf("this", variables, context, support));
  const passed = parameters.map(({ name }) => escaped(variables.get(name)!));
  const counts = shorterCountsOf(routine);
  // A member is no constant, so it cannot be the default of a parameter.
  const hasDefaults = parameters.slice(counts[0]).every(({ usual }) => usual?.kind === "literal");
  const head = (count: number): string => {
    const declared = parameters.slice(0, count).map(({ type, usual }, at) => {
      const fallback = hasDefaults && counts.includes(at) ? ` = ${csharp.expression(usual!)}` : "";
      return `${csharp.type(type)} ${passed[at]}${fallback}`;
    });
    const type = result ? csharp.type(result) : "void";
    return `${isPrivate ? "private" : "public"} ${isStatic ? "static " : ""}${type} ${identifier}(${declared.join(", ")})`;
  };
  const overloads = (hasDefaults ? [] : counts).map((count) => {
    const all = parameters.map(({ usual }, at) =>
      at < count ? passed[at] : csharp.expression(usual!),
    );
    return arrow(head(count), `${identifier}(${all.join(", ")})`);
  });
  const declared = (code: Code): Code =>
    traced(routine.span, paragraphs(lines(preamble(routine.comments, net), code), ...overloads));
  const whole = head(parameters.length);
  if (overrides.size === 0)
    return {
      code: declared(withBody(whole, csharp.statements(body!), csharp, ";")),
      delegate: undefined,
    };

  const takesSelf = [...nodesIn(overrides)].some(({ kind }) => kind === "this");
  const withSelf = (own: string, rest: readonly string[]): string =>
    [...(takesSelf ? [own] : []), ...rest].join(", ");
  const types = withSelf(
    self,
    [...parameters.map(({ type }) => type), ...(result ? [result] : [])].map((each) =>
      csharp.type(each),
    ),
  );
  const lambda = (member: string, statements: readonly Statement[]): string => {
    const own = new CSharp(
      inInitializer(member, namesOf("self", variables, context, support), context),
    );
    return withBody(
      `(${withSelf("self", passed)}) =>`.replace(/^\((@?\w+)\)/, "$1"),
      own.statements(statements),
      own,
      "",
    );
  };
  const backing = scope.claim(`_${camelCase(identifier)}`);
  const delegate: Delegate = {
    parameter: context.parameters.claim(camelCase(identifier)),
    backing,
    type: `${result ? net.Func : net.Action}${types && `<${types}>`}${body ? "?" : ""}`,
    isOptional: !!body,
    answers: new Map(
      [...overrides].map(([member, statements]) => [member, lambda(member, statements)]),
    ),
  };
  const call = `${backing}(${withSelf("this", passed)})`;
  if (!body) return { code: declared(arrow(whole, call)), delegate };
  const own = csharp.block(
    [`if (${backing} is not null)`],
    result ? [`return ${call};`] : [`${call};`, "return;"],
  );
  const rest = csharp.statements(body);
  return {
    code: declared(
      csharp.block([whole], [...own, ...(rest.length > 0 ? ["", ...rest] : [])]).join("\n"),
    ),
    delegate,
  };
}

/** After `=>` where the body is one `return` or `throw`. `end` is `;` for a method, and nothing for a lambda. */
function withBody(head: string, body: readonly string[], csharp: CSharp, end: string): string {
  const isOne = /^(return|throw) /.test(body[0] ?? "");
  if (!isOne) return csharp.block([head], body).join("\n");
  const [first, ...rest] = body
    .join("\n")
    .replace(/^return |;$/g, "")
    .split("\n");
  const start = end ? `${head} =>` : head;
  const isSwitch = rest[0] === "{";
  const fits = start.length + first!.length < 100 && (isSwitch || rest.length === 0);
  const all = fits
    ? [`${start} ${first}`, ...rest]
    : [start, ...[first, ...rest].map((line) => `  ${line}`)];
  return all.join("\n") + end;
}

/** The compiler takes a lambda to run where it is written, when later statics are still null. */
function inInitializer(
  member: string,
  names: CSharpNames,
  { key, model }: ClassContext,
): CSharpNames {
  const placeOf = (name: string): number => model.entries.findIndex((each) => each.name === name);
  return {
    ...names,
    member: (owner, name) =>
      names.member(owner, name) + (owner === key && placeOf(name) >= placeOf(member) ? "!" : ""),
    members: (owner) => names.members(owner) + (owner === key ? "!" : ""),
  };
}

function namesOf(
  self: string,
  variables: ReadonlyMap<string, string>,
  context: ClassContext,
  support: Support,
): CSharpNames {
  const { planAt, key } = context;
  const ofClass = (owner: string, name: string): string =>
    owner === key ? name : `${className(planAt(owner), context, true)}.${name}`;
  const ofMember = (target: string, name: string): string =>
    target === "this" ? name : `${target}.${name}`;
  return {
    self,
    enum: (owner) => className(planAt(owner), context, false),
    member: (owner, name) => ofClass(owner, planAt(owner).identifiers.get(name)!),
    members: (owner) => ofClass(owner, "Items"),
    none: (owner) => ofClass(owner, planAt(owner).set!.none),
    label: (owner, name) =>
      nameText(name, planAt(owner)).replace(/(?<=^nameof\().*(?=\))/, (own) => ofClass(owner, own)),
    field: (owner, target, name) =>
      ofMember(target, planAt(owner).properties.find(({ definedAs }) => definedAs === name)!.name),
    builtIn: (_, target, name) => ofMember(target, name === "name" ? "Name" : "Value"),
    routine(owner, name, target) {
      const { identifier } = planAt(owner).routines.find(
        (each) => each.name === name && each.isStatic === (target === undefined),
      )!;
      return target === undefined ? ofClass(owner, identifier) : ofMember(target, identifier);
    },
    variable: (name) => escaped(variables.get(name)!),
    unused: (wanted) => unusedAmong(variables, wanted),
    support: support.need,
    constant: (name, declaration) => support.constant(pascalCase(name), declaration),
    library: (name) => context.net[name as keyof Framework],
  };
}
