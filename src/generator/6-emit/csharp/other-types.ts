/** The types of a file that are no enums. Their features write them, among the enums' classes. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import type { Code } from "../../base/model/code.ts";
import type { EnumModel } from "../../base/model/model.ts";
import { type Framework, frameworkOf } from "./framework.ts";
import type { Scope } from "./names.ts";
import { type ClassPlan, namespaceOf } from "./plan.ts";

export interface OtherType extends Pick<EnumModel, "namespace"> {
  /** The names of the classes that it writes. */
  readonly names: readonly string[];
  /** Whether it may hold something that is `@deprecated`. */
  readonly isObsolete: boolean;
  emit(file: Neighbours): Code;
}

/** What a type knows of the file around it. */
export interface Neighbours {
  readonly reporter: Reporter;
  readonly plans: readonly ClassPlan[];
  /** .NET's types, as a class with these members names them. */
  net(members: Scope): Framework;
  /** How to name the class of an enum, or another type of the file. */
  nameOf(type: ClassPlan | string): string;
}

/** Each type with its namespace. One without the tag takes the first of the file. */
export function emitOtherTypes(
  others: readonly OtherType[],
  plans: readonly ClassPlan[],
  usings: Set<string>,
  types: ReadonlySet<string>,
  reporter: Reporter,
): [string | undefined, Code][] {
  const written = others.map((each) => namespaceOf(each, reporter));
  const shared = plans[0]?.namespace ?? written.find((each) => each !== undefined);
  const namespaces = written.map((each) => each ?? shared);
  return others.map((other, index) => {
    const nameOf = (type: ClassPlan | string): string => {
      const [name, namespace] =
        typeof type === "string"
          ? [type, namespaces[others.findIndex(({ names }) => names.includes(type))]]
          : [type.self, type.namespace];
      return namespace && namespace !== namespaces[index] ? `global::${namespace}.${name}` : name;
    };
    const net = (members: Scope): Framework => frameworkOf(usings, types, members);
    return [namespaces[index], other.emit({ reporter, plans, net, nameOf })];
  });
}
