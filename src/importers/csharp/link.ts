/** What takes more than one C# declaration to see: partial classes, and collections. */
import type { Declaration } from "../model.ts";

export function linkCSharp(declarations: Declaration[], text: string): Declaration[] {
  for (const holder of declarations) gatherOptions(holder, declarations);
  const wholes = new Map(
    declarations
      .filter((each) => each.valueObject ?? (each.members && !each.integer))
      .reverse()
      .map((each) => [each.path.join("."), each]),
  );
  for (const part of declarations) {
    const whole = wholes.get(part.path.join("."));
    if (whole && whole !== part && !part.isScope) absorb(whole, part);
  }
  if (!declarations.some(({ members, valueObject }) => members ?? valueObject))
    for (const each of declarations) Object.assign(each, each.fallback);
  forgetChangedTables(declarations, text);
  return declarations;
}

/** `readonly` does not keep code from adding to a dictionary, or from taking from it. */
function forgetChangedTables(declarations: readonly Declaration[], text: string): void {
  const changes = text.matchAll(
    /(?<![\p{L}\p{N}_])([\p{L}\p{N}_]+)(?:\[[^\][]*\]\s*[-+*/|&?]*=(?![=>])|\.(?:Add|TryAdd|Remove|Clear)\()/gu,
  );
  const changed = new Set([...changes].map((match) => match[1]));
  for (const { constants } of declarations)
    for (const [name, constant] of constants)
      if (constant.value?.kind === "map" && changed.has(name))
        constants.set(name, { ...constant, value: undefined });
}

/** Moves what another part of a partial class has. That part stays, empty. */
function absorb(whole: Declaration, part: Declaration): void {
  whole.fields.push(...part.fields.splice(0));
  whole.constructors.push(...part.constructors.splice(0));
  whole.methods.push(...part.methods.splice(0));
  whole.code.push(...part.code.splice(0));
  whole.members?.push(...(part.members ?? []));
  for (const [name, constant] of part.constants) whole.constants.set(name, constant);
  whole.changed = new Set([...whole.changed, ...part.changed]);
  whole.key ??= part.key;
  whole.ignoresCase ??= part.ignoresCase;
  whole.base ??= part.base;
  part.constants.clear();
  part.members = undefined;
  part.isAbsorbed = true;
}

/** Makes a collection's base an enum of its options. */
function gatherOptions(holder: Declaration, declarations: readonly Declaration[]): void {
  const { collection } = holder;
  if (!collection || holder.members) return;
  const named = (name: string | undefined, near: Declaration): Declaration | undefined => {
    const all = declarations.filter((each) => each.name === name && !each.isScope);
    return (
      all.find(({ path }) => path.slice(0, -1).join() === near.path.slice(0, -1).join()) ?? all[0]
    );
  };
  const base = named(collection.base, holder);
  const extendsBase = (option: Declaration): boolean => {
    const ancestors = new Set([option]);
    for (const each of ancestors) ancestors.add(named(each.base?.at(-1), each) ?? each);
    return ancestors.has(base!);
  };
  const options = declarations.filter((each) => each.option !== undefined && extendsBase(each));
  holder.collection = undefined;
  if (!base || base.members || options.length === 0) return;
  holder.isAbsorbed = holder !== base;
  base.collection = collection;
  base.members = options.map(({ option, span, notes, path }) => ({
    name: option!,
    span,
    notes,
    subclass: path,
  }));
}
