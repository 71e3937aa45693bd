/** Settles each class's names, types and properties before any of it is written. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import type { Described, EnumModel, Flags, Member } from "../../base/model/model.ts";
import { upperFirst } from "../../base/model/naming.ts";
import type { Span } from "../../base/model/result.ts";
import { constantPropertiesOf, type ConstantProperty } from "../typed/properties.ts";
import { routinesOf, type Routines } from "../typed/routines.ts";
import { escaped, isIdentifier, toIdentifier } from "./literals.ts";
import { camelCase, pascalCase, reservedNamesOf, Scope } from "./names.ts";

export interface Property extends ConstantProperty {
  readonly name: string;
  /** Its name in the constructor, and that of the private field that may back it. */
  readonly parameter: string;
  readonly backing: string;
  readonly lookup: { readonly name: string; readonly tryName: string | undefined } | undefined;
}

export interface ClassPlan extends Described, Routines {
  /** The name of the class. */
  readonly self: string;
  readonly namespace: string | undefined;
  readonly scope: Scope;
  /** The identifier of each line of the enum, by its name. */
  readonly identifiers: ReadonlyMap<string, string>;
  readonly properties: readonly Property[];
  /** Holds the names of the constructor's parameters. */
  readonly parameters: Scope;
  readonly set: SetPlan | undefined;
}

export interface SetPlan {
  readonly flags: Flags;
  /** The identifiers of the empty and the full set, which give way to other members' names. */
  readonly none: string;
  readonly all: string;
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
    const parameters = new Scope(["name", "value", "ordinal"]);
    const properties = propertiesOf(
      described,
      { scope, parameters },
      claim,
      (m) => owners.get(m),
      reporter,
    );
    const named = (name: string, bits: bigint): string => {
      const member = model.entries.find((entry) => entry.name === name)?.member;
      return member && BigInt(member.value) === bits ? identifiers.get(name)! : scope.claim(name);
    };
    const { flags } = model;
    const set = flags && { flags, none: named("None", 0n), all: named("All", flags.known) };
    const routines = routinesOf(described, ({ name, span }) => claim(pascalCase(name), span));
    return {
      ...described,
      ...routines,
      self,
      namespace,
      scope,
      identifiers,
      properties,
      parameters,
      set,
    };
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
  described: Described,
  { scope, parameters }: Pick<ClassPlan, "scope" | "parameters">,
  claim: Claim,
  enumOf: (member: Member) => unknown,
  reporter: Reporter,
): Property[] {
  for (const name of ["DisplayName", "Description"])
    if (scope.has(name)) parameters.claim(camelCase(name));
  const { properties, leftOut } = constantPropertiesOf(described, { language: "C#", enumOf });
  for (const { what, span, reason } of leftOut)
    reporter.report("not-in-csharp", span, { what, reason });
  return properties.map((property) => {
    const { definedAs, span, field } = property;
    const bare = pascalCase(definedAs.replace(/^get(?=\p{Lu})/u, ""));
    const own = claim(scope.has(bare) ? pascalCase(definedAs) : bare, span);
    const { name: find, tryName } = field?.lookup ?? {};
    return {
      ...property,
      name: own,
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
  });
}
