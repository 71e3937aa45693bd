export interface Naming {
  /** The name of the nearest class that has one; `Object` for a plain object. */
  className(value: object): string;
  functionName(value: object): string;
  /** `UserState.Banned`, if the value is a member of an enum class. */
  memberName(value: object): string | undefined;
  /** `Permission(Read | Write)`, if the value is a flag set. */
  flagSetName(value: object): string | undefined;
}

export function createNaming(): Naming {
  function own(owner: object, key: string): unknown {
    return Object.getOwnPropertyDescriptor(owner, key)?.value;
  }

  function classesOf(value: object): object[] {
    const classes: object[] = [];
    for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
      const type = own(at, "constructor");
      if (typeof type === "function") classes.push(type);
    }
    return classes;
  }

  function functionName(value: object): string {
    const name = own(value, "name");
    if (typeof name === "string") return name;
    // A member called `name` hides the class's own name.
    const source = Function.prototype.toString.call(value);
    return /^class\s+(?!extends\b)([^\s{]+)/.exec(source)?.[1] ?? "";
  }

  function className(value: object): string {
    return classesOf(value).map(functionName).find(Boolean) ?? "Object";
  }

  function memberName(value: object): string | undefined {
    const name = own(value, "name");
    if (typeof name !== "string" || !Object.isFrozen(value)) return undefined;
    if (!Object.hasOwn(value, "value")) return undefined;
    const holder = classesOf(value).find((type) => own(type, name) === value);
    if (!holder) return undefined;
    const isIdentifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
    return functionName(holder) + (isIdentifier ? `.${name}` : `[${JSON.stringify(name)}]`);
  }

  /** A lean flag set may have no telling method, but its class still lists the single flags. */
  function isUnnamedSet(value: object): boolean {
    const [type] = classesOf(value);
    const flags = type && (own(type, "$values") ?? own(type, "values"));
    return (
      own(value, "name") === undefined &&
      ["number", "bigint"].includes(typeof own(value, "value")) &&
      Array.isArray(flags) &&
      flags[0] instanceof (type as new () => object)
    );
  }

  function flagSetName(value: object): string | undefined {
    const hasWholeApi = "toId" in value && Symbol.iterator in value;
    const isFlagSet = Object.isFrozen(value) && (hasWholeApi || isUnnamedSet(value));
    return isFlagSet ? `${className(value)}(${value.toString()})` : undefined;
  }

  return { className, functionName, memberName, flagSetName };
}
