/** Writes the class of a collection. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import {
  block,
  joined,
  lines,
  list,
  paragraphs,
  traced,
  type Code,
} from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import { isOpenBase } from "./check.ts";
import { contextOf, type Context } from "./emit-context.ts";
import { emitLookups, hasNameField, type Index } from "./emit-lookups.ts";
import { subclassesOf, type Collection, type Scope, type Subclass } from "./model.ts";

/** A static with its value, or a field that the constructor sets. */
interface Field {
  readonly name: string;
  readonly type?: string;
  readonly value: Code;
  readonly subclass?: Subclass;
}

export function emitCollection(collection: Collection, scope: Scope, reporter: Reporter): Code {
  const context = contextOf(collection, scope, reporter);
  const { name, base, tag, isFresh, isInjectable } = collection;
  const names = context.claim("names");
  const empty = collection.empty && context.claim("empty");
  const lookups = emitLookups(context);
  const groups = [
    ...memberFields(context, empty),
    ...listFields(context, names, lookups.indexes),
  ].filter((group) => group.length > 0);
  const factories = scope.free(`${name}Factories`);
  const classes = subclassesOf(collection).map((each) => scope.classOf(each));

  const body = paragraphs(
    ...groups.map((group) => lines(...group.map((field) => declaration(field, context)))),
    isInjectable ? constructorOf(groups.flat(), factories, context) : "private constructor() {}",
    isFresh && freshGetters(context),
    lookups.methods,
    !hasNameField(context) && nameOfMethod(context, names),
    ofTypeMethod(context),
    lookups.internals,
  );
  const summary = `The subclasses of \`${base.name?.text ?? context.base}\`.`;
  return paragraphs(
    isOpenBase(collection) && [
      `export type ${context.base} = `,
      joined(classes, " | "),
      classes.length === 0 && "never",
      ";",
    ],
    isInjectable && classes.length > 0 && factoriesType(factories, context),
    lines(
      `/** ${summary}${isFresh ? " Every access makes a new instance." : ""} */`,
      block(traced(tag, `export class ${name}`), body),
    ),
  );
}

function factoryName({ name, isEmpty }: Subclass, { collection }: Context): string {
  const isTaken = collection.members.some((each) => each.name === "empty");
  return !isEmpty ? name : isTaken ? "$empty" : "empty";
}

/** An expression that makes a member or, with `isDeferred`, a function that does. */
function creation(subclass: Subclass, context: Context, isDeferred = false): string {
  const made = `new ${context.scope.classOf(subclass)}()`;
  if (!context.collection.isInjectable) return isDeferred ? `() => ${made}` : made;
  const factory = `factories.${factoryName(subclass, context)}`;
  if (subclass.needsArguments) return isDeferred ? factory : `${factory}()`;
  return isDeferred ? `${factory} ?? (() => ${made})` : `${factory}?.() ?? ${made}`;
}

function typeOf(subclass: Subclass, { collection, scope, shown }: Context): string {
  return collection.memberType ? shown : scope.classOf(subclass);
}

function memberFields(context: Context, emptyName: string | undefined): Field[][] {
  const { collection, self, isDirect } = context;
  const { members, empty, isFresh } = collection;
  const rows = members.map((each) => `${each.name}: ${creation(each, context, isFresh)}`);
  const accessor = (subclass: Subclass, name: string, isHeld: boolean): Field => ({
    name,
    type: typeOf(subclass, context),
    value: isHeld ? `${self}.#members.${name}` : creation(subclass, context),
    subclass,
  });
  return [
    isDirect ? [] : [{ name: "#members", value: list("{", rows, "}") }],
    isFresh ? [] : members.map((each) => accessor(each, each.name, !isDirect)),
    empty ? [accessor(empty, emptyName!, false)] : [],
  ];
}

function listFields(context: Context, names: string, indexes: readonly Index[]): Field[][] {
  const { collection, scope, self, shown, entry, entries, isDirect, values } = context;
  const { members, isFresh, isInjectable } = collection;
  const frozen = (items: Code): Code => [`${scope.global("Object")}.freeze(`, items, ")"];
  const accessors = members.map(({ name }) => `${self}.${name}`);
  const all = isDirect ? list("[", accessors, "]") : entries;
  const nameList = !hasNameField(context)
    ? list(
        "[",
        members.map(({ name }) => literal(name)),
        "]",
      )
    : isFresh
      ? `${entries}.map((make) => make().name)`
      : `${entries}.map(({ name }) => name)`;
  const pairs = members.map(({ name }) => `[${literal(name)}, ${self}.${name}]`);
  const byAccessor = [
    `new ${scope.global("Map")}<string, ${entry}>(`,
    isDirect ? list("[", pairs, "]") : `${scope.global("Object")}.entries(${self}.#members)`,
    ")",
  ];
  const indexType = `${scope.global("ReadonlyMap")}<unknown, ${entry}>`;
  const freeze = `${scope.global("Object")}.freeze`;
  return [
    [
      ...(isFresh
        ? []
        : [
            {
              name: values,
              type: `readonly ${shown}[]`,
              value: isDirect ? frozen(all) : [freeze, list("(", [all], ")")],
            },
          ]),
      {
        name: names,
        type: "readonly string[]",
        value: hasNameField(context) ? [freeze, list("(", [nameList], ")")] : frozen(nameList),
      },
    ],
    indexes.map(({ name, field }) => ({
      name,
      ...(isInjectable && { type: indexType }),
      value: field === undefined ? byAccessor : `${self}.#index(${literal(field)})`,
    })),
  ];
}

function declaration({ name, type, value, subclass }: Field, context: Context): Code {
  const line = [
    `${context.modifier}readonly ${name}`,
    type && `: ${type}`,
    !context.collection.isInjectable && [" = ", value],
    ";",
  ];
  return subclass ? traced(subclass.place, line) : line;
}

function factoriesType(name: string, context: Context): Code {
  const rows = subclassesOf(context.collection).map((each) => {
    const mark = each.needsArguments ? "" : "?";
    return `readonly ${factoryName(each, context)}${mark}: () => ${context.scope.classOf(each)};`;
  });
  return lines(
    "/** How to make the members. One that is left out is made with `new`. */",
    block(`export interface ${name}`, ...rows),
  );
}

function constructorOf(fields: readonly Field[], factories: string, context: Context): Code {
  const subclasses = subclassesOf(context.collection);
  const fallback = subclasses.some(({ needsArguments }) => needsArguments) ? "" : " = {}";
  return block(
    `constructor(${subclasses.length > 0 ? `factories: ${factories}${fallback}` : ""})`,
    ...fields.map(({ name, value }) => [`this.${name} = `, value, ";"]),
  );
}

function freshGetters(context: Context): Code {
  const { collection, self, modifier, shown, entries, values } = context;
  return paragraphs(
    ...collection.members.map((each) =>
      traced(
        each.place,
        block(
          `${modifier}get ${each.name}(): ${typeOf(each, context)}`,
          `return ${self}.#members.${each.name}();`,
        ),
      ),
    ),
    block(
      `${modifier}get ${values}(): readonly ${shown}[]`,
      `return ${entries}.map((make) => make());`,
    ),
  );
}

function nameOfMethod({ self, modifier, shown, values, claim }: Context, names: string): Code {
  return block(
    `${modifier}${claim("nameOf")}(member: ${shown}): string | undefined`,
    `const index = ${self}.${values}.findIndex((each) => each.constructor === member.constructor);`,
    `return ${self}.${names}[index];`,
  );
}

/** The class is typed by its prototype, since its constructor may be abstract or protected. */
function ofTypeMethod({ scope, self, modifier, shown, values, claim }: Context): Code {
  const own = scope.free("T");
  const parameter = `type: ${scope.global("NewableFunction")} & { prototype: ${own} }`;
  return block(
    [
      `${modifier}${claim("ofType")}<${own} extends ${shown}>`,
      list("(", [parameter], `): readonly ${own}[]`),
    ],
    `return ${self}.${values}.filter((member): member is ${own} => member instanceof type);`,
  );
}
