/** The private statics that a class finds its members in. */
import { lines, type Code } from "../../base/model/code.ts";
import type { ClassContext } from "./context.ts";
import { TEXT_INDEX_COMMENT } from "./parse.ts";
import { pureCall } from "./pure.ts";

/** How generated code uses the index by value. */
export interface ValueIndex {
  readonly declaration: string;
  readonly size: string;
  /** An iterable of the members. */
  readonly all: string;
  /** Enters `this` under `value`. */
  readonly enter: string;
  /** Finds the member for `value`, which may be of any type at run time. */
  readonly find: string;
  /** Whether `input`, an instance, is in it. */
  readonly holdsInput: string;
}

/** Whether the values are 0, 1, 2 and so on. An array finds those twice as fast as a `Map`. */
export function isCounted({ model, has }: ClassContext): boolean {
  const isClosed = !model.isOpen && model.json === "value" && has("fromValue");
  return isClosed && model.members.every(({ value }, index) => value === index);
}

export function valueIndexOf(context: ClassContext): ValueIndex {
  const { self, naming } = context;
  const index = `${self}.#byValue`;
  if (isCounted(context)) {
    return {
      declaration: `static readonly #byValue: ${self}[] = [];`,
      size: `${index}.length`,
      all: index,
      enter: `${index}.push(this);`,
      find: `typeof value === "number" ? ${index}[value] : undefined`,
      holdsInput: `${index}[input.value] === input`,
    };
  }
  return {
    declaration: `static readonly #byValue = new ${naming.global("Map")}<unknown, ${self}>();`,
    size: `${index}.size`,
    all: `${index}.values()`,
    enter: `${index}.set(value, this);`,
    find: `${index}.get(value)`,
    holdsInput: `${index}.get(input.value) === input`,
  };
}

export function indexes(context: ClassContext): Code {
  const { self, naming, has } = context;
  const { global } = naming;
  // An object without a prototype is as fast as a native enum, and inherits no `toString` to find.
  const names = pureCall(context, `${global("Object")}.create(null)`);
  const byName = `${global("Record")}<string, ${self} | undefined>`;
  return lines(
    has("fromName") && ["static readonly #byName = ", names, ` as ${byName};`],
    valueIndexOf(context).declaration,
    has("parse") && TEXT_INDEX_COMMENT,
    has("parse") && `static readonly #byText = new ${global("Map")}<string, ${self}>();`,
  );
}
