/** What Kotlin and Java share in writing routines: their names, and their places in the class. */
import type { Code } from "../../base/model/code.ts";
import {
  keptLines,
  type PlannedRoutine,
  Support,
  unusedAmong,
  variablesOf,
} from "../typed/routines.ts";
import { plainComments } from "./comments.ts";
import type { JvmNames } from "./dialect.ts";
import type { EnumContext } from "./context.ts";
import type { Language } from "./language.ts";
import { upperSnake } from "./names.ts";
import type { Property } from "./properties.ts";

/** An enum's routines, as the parts of its class take them. */
export interface WrittenRoutines {
  /** By the name of the member. */
  overridesOf(member: string): Code[];
  readonly constants: Code;
  readonly methods: readonly Code[];
  readonly statics: readonly Code[];
}

/** What the enum of a flag set has, whose routines are those of the set. */
export const NO_ROUTINES: WrittenRoutines = {
  overridesOf: () => [],
  constants: undefined,
  methods: [],
  statics: [],
};

/** One routine, and the override of each member that has one, by its name. */
export interface WrittenRoutine {
  readonly code: Code;
  readonly answers: ReadonlyMap<string, Code>;
}

type Spelling = Pick<Language, "escaped" | "hasAccessors">;

export function routinesWith(
  context: EnumContext,
  spelling: Spelling,
  write: (routine: PlannedRoutine, names: JvmNames) => WrittenRoutine,
): WrittenRoutines {
  const { scope } = context.set ?? context;
  const support = new Support((name) => scope.claim(name));
  const written = context.routines.map((routine) => ({
    isStatic: routine.isStatic,
    ...write(routine, namesFor(routine, context, support, spelling)),
  }));
  const codeOf = (isStatic: boolean): Code[] =>
    written.filter((each) => each.isStatic === isStatic).map(({ code }) => code);
  const kept = context.refusals.map((each) =>
    plainComments(keptLines(each).map((line) => `// ${line}`)),
  );
  return {
    overridesOf: (member) =>
      written
        .filter(({ answers }) => answers.has(member))
        .map(({ answers }) => answers.get(member)),
    constants: support.constants,
    methods: [...codeOf(false), ...kept],
    statics: [...codeOf(true), ...support.declarations],
  };
}

function namesFor(
  routine: PlannedRoutine,
  context: EnumContext,
  support: Support,
  { escaped, hasAccessors }: Spelling,
): JvmNames {
  const { planAt, key } = context;
  const { scope } = context.set ?? context;
  // Members and types begin with a capital, and `java` or `kotlin` would hide a package.
  const variables = variablesOf(routine, (name) =>
    /^(\p{Lu}.*[^_]|\p{Lu}|java|kotlin|entries)$/u.test(name),
  );
  const hidden = new Set(variables.values());
  const typeOf = (owner: string): string => context.nameOf(planAt(owner), planAt(owner).set);
  const ofEnum = (owner: string, name: string): string =>
    owner === key ? name : `${typeOf(owner)}.${name}`;
  const ofMember = (target: string, name: string): string =>
    target === "this" && !hidden.has(name) ? name : `${target}.${name}`;
  const read = (target: string, { name, accessor }: Pick<Property, "name" | "accessor">): string =>
    ofMember(target, hasAccessors ? `${accessor}()` : name);
  return {
    self: "this",
    enum: typeOf,
    member: (owner, name) =>
      ofEnum(owner, (planAt(owner).set ?? planAt(owner)).identifiers.get(name)!),
    none: (owner) => ofEnum(owner, planAt(owner).set!.none),
    flag: (owner, name) =>
      `${context.nameOf(planAt(owner))}.${planAt(owner).identifiers.get(name)}`,
    maker: (owner) => ofEnum(owner, "of"),
    members: (owner) => ofEnum(owner, hasAccessors ? "values()" : "entries"),
    field(owner, target, name) {
      const { properties, own } = planAt(owner);
      const isOwn = (each: Property): boolean => Object.values(own).includes(each);
      return read(
        target,
        properties.find((each) => each.definedAs === name && !isOwn(each))!,
      );
    },
    builtIn(owner, target, name) {
      const { own } = planAt(owner);
      return read(
        target,
        name === "value" ? own.key : (own.definedName ?? { name, accessor: name }),
      );
    },
    routine(owner, name, target) {
      const { identifier } = planAt(owner).routines.find(
        (each) => each.name === name && each.isStatic === (target === undefined),
      )!;
      return target === undefined ? ofEnum(owner, identifier) : ofMember(target, identifier);
    },
    variable: (name) => escaped(variables.get(name)!),
    unused: (wanted) => unusedAmong(variables, wanted),
    support: support.need,
    constant: (name, declaration) => support.constant(upperSnake(name), declaration),
    // A method would hide a function of the library.
    library: (path) =>
      /\.\p{Ll}\w*$/u.test(path) && scope.has(path.replace(/.*\./, ""))
        ? path
        : context.library(path),
  };
}
