/** Settles each class's names, types and properties before any of it is written. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import {
  coversAll,
  type Constant,
  type Described,
  type EnumModel,
  type Field,
  type Member,
  type Method,
} from "../../base/model/model.ts";
import { upperFirst } from "../../base/model/naming.ts";
import type { Span } from "../../base/model/result.ts";
import { dataTypeOf, type DataType } from "./data-types.ts";
import { escaped, isIdentifier, toIdentifier } from "./literals.ts";
import { camelCase, pascalCase, reservedNamesOf, Scope } from "./names.ts";

export interface Property {
  readonly name: string;
  /** Its name in the constructor, and that of the private field that may back it. */
  readonly parameter: string;
  readonly backing: string;
  /** The field that it came from, if not from a helper or a group. */
  readonly field: Field | undefined;
  readonly span: Span;
  readonly comments: readonly string[];
  readonly type: DataType;
  readonly values: ReadonlyMap<Member, Constant>;
  /** What an unknown value or an unnamed set has. */
  readonly otherwise: Constant;
  readonly lookup: { readonly name: string; readonly tryName: string | undefined } | undefined;
}

export interface ClassPlan extends Described {
  /** The name of the class. */
  readonly self: string;
  readonly namespace: string | undefined;
  readonly scope: Scope;
  /** The identifier of each line of the enum, by its name. */
  readonly identifiers: ReadonlyMap<string, string>;
  readonly properties: readonly Property[];
}

/** A class in the global namespace cannot have the name of a namespace. */
const ROOT_NAMESPACES = ["System", "Microsoft"];

export function planClasses(enums: readonly Described[], reporter: Reporter): ClassPlan[] {
  const owners = new Map(enums.flatMap((each) => each.model.members.map((m) => [m, each])));
  const namespaces = enums.map(({ model }) => namespaceOf(model, reporter));
  const shared = namespaces.find((each) => each !== undefined);
  const scopes = new Map<string | undefined, Scope>();
  return enums.map((described, index) => {
    const { model } = described;
    const namespace = namespaces[index] ?? shared;
    const types = scopes.get(namespace) ?? new Scope(namespace ? [] : ROOT_NAMESPACES);
    scopes.set(namespace, types);
    const reserved = reservedNamesOf(model);
    const wanted = upperFirst(toIdentifier(model.name));
    const isTaken = reserved.includes(wanted) || ROOT_NAMESPACES.includes(wanted);
    const self = types.claim(isTaken ? `${wanted}Enum` : wanted);
    if (self !== wanted)
      reporter.report("csharp-name", model.nameSpan, { name: wanted, renamed: self });

    const scope = new Scope([...reserved, self]);
    const claim: Claim = (name, at) => {
      const given = scope.claim(name);
      if (given !== escaped(name)) reporter.report("csharp-name", at, { name, renamed: given });
      return given;
    };
    // Names that are fine as they are go first, so that no renamed one takes theirs.
    const isFine = ({ name }: { name: string }): boolean => isIdentifier(name) && !scope.has(name);
    const entries = [...model.entries].sort((a, b) => Number(isFine(b)) - Number(isFine(a)));
    const identifiers = new Map(entries.map(({ name, span }) => [name, claim(name, span)]));
    const properties = propertiesOf(described, scope, claim, (m) => owners.get(m), reporter);
    return { ...described, self, namespace, scope, identifiers, properties };
  });
}

type Claim = (name: string, at: Span) => string;

export function namespaceOf(
  { namespace }: Pick<EnumModel, "namespace">,
  reporter: Reporter,
): string | undefined {
  if (!namespace) return undefined;
  const parts = namespace.text.split(".");
  if (parts.every(isIdentifier)) return parts.map(escaped).join(".");
  const problem = `takes a C# namespace such as Shop.Orders, not "${namespace.text}".`;
  return void reporter.report("bad-tag", namespace, { tag: "namespace", problem });
}

function propertiesOf(
  { model, additions }: Described,
  scope: Scope,
  claim: Claim,
  enumOf: (member: Member) => unknown,
  reporter: Reporter,
): Property[] {
  const parameters = new Scope(["name", "value", "ordinal"]);
  for (const name of ["DisplayName", "Description"])
    if (scope.has(name)) parameters.claim(camelCase(name));
  const leaveOut = (what: string, span: Span, reason: string): [] => {
    reporter.report("not-in-csharp", span, { what, reason });
    return [];
  };
  const propertyOf = (source: Source, field?: Field): Property | [] => {
    const { name, span, comments, constantOf } = source;
    const what = `${model.name}.${name}`;
    const values = new Map<Member, Constant>();
    for (const member of model.members) {
      const constant = constantOf(member);
      if (constant === undefined)
        return leaveOut(what, span, `it gives no constant for ${member.name}`);
      values.set(member, constant);
    }
    const hasOthers = !coversAll(model, model.members.length);
    const otherwise = constantOf(undefined) ?? null;
    const type = dataTypeOf([...values.values(), ...(hasOthers ? [otherwise] : [])], enumOf);
    if (!type) return leaveOut(what, span, "its values have no C# type in common");

    const bare = pascalCase(name.replace(/^get(?=\p{Lu})/u, ""));
    const own = claim(scope.has(bare) ? pascalCase(name) : bare, span);
    const { name: find, tryName } = field?.lookup ?? {};
    return {
      name: own,
      field,
      span,
      comments,
      type,
      values,
      otherwise,
      parameter: parameters.claim(camelCase(own)),
      backing: scope.claim(`_${camelCase(own)}`),
      lookup:
        find === undefined
          ? undefined
          : {
              name: claim(pascalCase(find), span),
              tryName: tryName && claim(pascalCase(tryName), span),
            },
    };
  };
  const ofMethod = (method: Method): Property | [] => {
    const reason = model.flags
      ? "it takes any set of flags"
      : method.hasParameters && "it has parameters";
    return reason
      ? leaveOut(`${model.name}.${method.name}`, method.span, reason)
      : propertyOf(method);
  };
  for (const each of additions.statics)
    if (typeof each === "object" && "reason" in each)
      leaveOut(`This static of ${model.name}`, each.source, "it is code");
  return [
    ...additions.fields.flatMap((field) => propertyOf(field, field)),
    ...additions.methods.flatMap(ofMethod),
    ...additions.groups.flatMap(({ guard, span, members }) => {
      const inside = new Set<Member | undefined>(members);
      return propertyOf({ name: guard, span, comments: [], constantOf: (m) => inside.has(m) });
    }),
  ];
}

type Source = Pick<Field, "name" | "span" | "comments" | "constantOf">;
