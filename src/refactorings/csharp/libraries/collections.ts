/** The collections of EnhancedEnums. */
import { arrow, braces, collection } from "../../../generator/6-emit/csharp/layout.ts";
import { type Code, paragraphs } from "../../../generator/base/model/code.ts";
import {
  accessorOf,
  collectionHeaderOf,
  type LookupProperty,
  lookupsIn,
} from "../../../importers/csharp/libraries/enhanced-enums.ts";
import { attributesOn, basesOf, optionsOf } from "../../../importers/csharp/libraries/forms.ts";
import { childOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import { isText } from "./keyed.ts";
import { accessOf, addPart, addTypes } from "./part.ts";
import type { Program, TypeSite } from "./program.ts";

const MARKS = /^((Global)?EnumCollection|EnhancedEnum(Option|Base)?|EnumOption)$/;
const BASES = /^(EnumOptionBase|EnumCollectionBase|IEnumOption|IEnhancedEnumOption)$/;
const KNOWN_OPTION =
  /^(0|CollectionName|NameComparison|GenerateFactoryMethods|UseFactory|IncludeReferencedAssemblies)$/;

export function collectionObstacle(
  [site]: readonly TypeSite[],
  program: Program,
): string | undefined {
  const { node, form } = site!;
  const header = collectionHeaderOf(node, form!.marker);
  const option = [...optionsOf(form!.marker).keys()].find((name) => !KNOWN_OPTION.test(name));
  if (option) return `the option ${option} is not written out`;
  if (childOf(node, "type_parameter_list")) return "it is generic";
  if (program.named(header.name).length > 0) return `a class ${header.name} exists`;
  if (program.mentions(`\\b${header.name}\\.Empty\\b`))
    return `${header.name}.Empty is not written out`;
  return optionsFor(header.base, site!, program).length === 0
    ? "none of its options is among these files"
    : undefined;
}

function ancestorsOf(site: TypeSite, program: Program): TypeSite[] {
  const found = new Set([site]);
  for (const each of found) {
    const [base] = basesOf(each.node);
    const [next] = base ? program.named(base.name, each) : [];
    if (next) found.add(next);
  }
  return [...found];
}

function optionsFor(base: string, near: TypeSite, program: Program): TypeSite[] {
  const [wanted] = program.named(base, near);
  return program.marked.filter(
    (each) => each.form!.kind === "option" && ancestorsOf(each, program).includes(wanted!),
  );
}

/** Takes the library's marks off a class, and gives it the id and name that its base had. */
export function unmarkCollectionType(site: TypeSite, changes: Changes): void {
  const { node } = site;
  const bases = basesOf(node).filter(({ name }) => BASES.test(name));
  changes.removeAttributes([
    ...attributesOn(node).filter(({ name }) => MARKS.test(name)),
    ...lookupsIn(node).map(({ attribute }) => attribute),
  ]);
  changes.removeBases(node, bases);
  if (!bases.some(({ name }) => name === "EnumOptionBase")) return;
  const [id, name] = changes.assignInPlaceOfBase(node, ["Id", "Name"]);
  const code = paragraphs(`public int Id { get; }${id}`, `public string Name { get; }${name}`);
  addPart(site, { members: [{ code }] }, changes);
}

export function writeCollection([first]: readonly TypeSite[], changes: Changes): void {
  const site = first!;
  const { program } = changes;
  const { marker } = site.form!;
  const header = collectionHeaderOf(site.node, marker);
  const settings = optionsOf(marker);
  const base = program.named(header.base, site)[0]!;
  const nameOf = (each: TypeSite): string =>
    each.fullName === [site.namespace || [], each.name].flat().join(".")
      ? each.name
      : `global::${each.fullName}`;
  const self = nameOf(base);
  const options = optionsFor(header.base, site, program).map((each) => ({
    type: nameOf(each),
    accessor: accessorOf(each.node, each.form!.marker),
  }));
  // Versions differ in whether an option is a property or a method, so the callers decide.
  const accessors = `\\b${header.name}\\.(${options.map(({ accessor }) => accessor).join("|")})\\b`;
  const usual = marker.name.startsWith("Enhanced") ? "false" : "true";
  const hasFactories = program.mentions(accessors)
    ? program.mentions(`${accessors}\\s*\\(`)
    : (settings.get("GenerateFactoryMethods") ?? usual) === "true";
  const members = options.map(({ type, accessor }) =>
    hasFactories
      ? `public static ${self} ${accessor}() => new ${type}();`
      : `public static ${self} ${accessor} { get; } = new ${type}();`,
  );
  const all = options.map(({ type, accessor }) => (hasFactories ? `new ${type}()` : accessor));
  const comparison = `StringComparison.Ordinal${header.ignoresCase ? "IgnoreCase" : ""}`;
  const lookups = lookupsOf(ancestorsOf(base, program))
    .filter(({ method }) => !changes.isLean || program.mentions(`\\b(Try)?${method}\\b`))
    .map((lookup) => lookupCode(self, lookup, comparison));
  const type = braces(
    `${accessOf(base.node)}static class ${header.name}`,
    paragraphs(
      members.join("\n"),
      collection(`public static IReadOnlyList<${self}> All { get; } =`, all),
      ...lookups,
    ),
  );
  addTypes(site.node, type, changes);
}

type Lookup = Omit<LookupProperty, "attribute">;

function lookupsOf(classes: readonly TypeSite[]): Lookup[] {
  const nodes = classes.map(({ node }) => node);
  const inherits = nodes.flatMap(basesOf).some(({ name }) => name === "EnumOptionBase");
  const builtIn = Object.entries({ Id: "int", Name: "string" }).flatMap(([property, usual]) => {
    const declared = nodes
      .flatMap((node) => partsOf(fieldOf(node, "body")))
      .find((each) => fieldOf(each, "name")?.text === property);
    const type = inherits ? usual : fieldOf(declared, "type")?.text;
    return type ? { property, type, method: `GetBy${property}`, isMany: false } : [];
  });
  const all = [...builtIn, ...nodes.flatMap(lookupsIn)];
  return [...new Map(all.map((each) => [each.method, each])).values()];
}

function lookupCode(
  self: string,
  { property, type, method, isMany }: Lookup,
  comparison: string,
): Code {
  const test = isText(type)
    ? `option => string.Equals(option.${property}, key, ${comparison})`
    : `option => EqualityComparer<${type}>.Default.Equals(option.${property}, key)`;
  if (isMany)
    return arrow(`public static IEnumerable<${self}> ${method}(${type} key)`, `All.Where(${test})`);
  return paragraphs(
    arrow(`public static ${self}? ${method}(${type} key)`, `All.FirstOrDefault(${test})`),
    arrow(
      `public static bool Try${method}(${type} key, [NotNullWhen(true)] out ${self}? result)`,
      `(result = ${method}(key)) is not null`,
    ),
  );
}

/** Whether a class belongs to a collection that is written out: as its base, or as an option. */
export function belongsTo(site: TypeSite, collectionSite: TypeSite, program: Program): boolean {
  const { base } = collectionHeaderOf(collectionSite.node, collectionSite.form!.marker);
  const [wanted] = program.named(base, collectionSite);
  return site === collectionSite || (!!wanted && ancestorsOf(site, program).includes(wanted));
}
