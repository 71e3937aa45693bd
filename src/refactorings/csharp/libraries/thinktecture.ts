/** What Thinktecture's smart enums and value objects have in common. */
import type { Node } from "web-tree-sitter";
import { braces, call } from "../../../generator/6-emit/csharp/layout.ts";
import { escaped } from "../../../generator/6-emit/csharp/literals.ts";
import { type Code, paragraphs } from "../../../generator/base/model/code.ts";
import { attributesOn, basesOf } from "../../../importers/csharp/libraries/forms.ts";
import {
  type Generated,
  hookIn,
  type Slot,
} from "../../../importers/csharp/libraries/thinktecture.ts";
import { childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import type { Supplied } from "./part.ts";
import type { TypeSite } from "./program.ts";

/** Options that are followed, or that only leave out something harmless. */
const KNOWN_OPTION =
  /^(Key(Member|Property)\w+|Skip(I\w+|ToString|KeyMember|SwitchMethods|MapMethods)|\w+Operators|(Switch|Map)Methods|ConstructorAccessModifier|(Try)?CreateFactoryMethodName|DefaultStringComparison|AllowDefaultStructs|DefaultInstancePropertyName|DisableSpanBasedJsonConversion|\w+InFactoryMethodsYieldsNull|Conversion(To|From)KeyMemberType)$/;
const FOLLOWED =
  /^(SmartEnum|EnumGeneration|(Complex)?ValueObject|(ValueObject)?(Key)?MemberEqualityComparer|(ValueObject)?KeyMemberComparer|IgnoreMember|ValueObjectMemberIgnore)$/;
const NOT_FOLLOWED =
  /^((ValueObject)?ValidationError|(Value)?ObjectFactory|UseDelegateFromConstructor|(ValueObject)?EqualityMember|ValueObjectEqualityMember|EnumGenerationMember)$/;
const HOOKS = ["ValidateConstructorArguments", "ValidateFactoryArguments", "FactoryPostInit"];

function withMembers(type: Node): Node[] {
  return [type, ...partsOf(fieldOf(type, "body"))];
}

/** Why the generator's work cannot be written out for this type, if it cannot. */
export function obstacleTo(parts: readonly TypeSite[], generated: Generated): string | undefined {
  const nodes = parts.map(({ node }) => node);
  const option = [...generated.options].find(
    ([name, value]) => !KNOWN_OPTION.test(name) && value !== "false",
  );
  const attribute = nodes
    .flatMap(withMembers)
    .flatMap(attributesOn)
    .find(({ name }) => NOT_FOLLOWED.test(name));
  const base = nodes
    .flatMap(basesOf)
    .find(({ name }) => !/^I\p{Lu}/u.test(name) || name === "IValidatableEnum");
  const hook = HOOKS.map((name) => hookIn(nodes, name)).find(
    (each) => each && fieldOf(each, "returns")?.text !== "void",
  );
  if (option) return `the option ${option[0]} is not written out`;
  if (attribute) return `[${attribute.name}] is not written out`;
  if (base) return `what follows from its base type ${base.name} is not written out`;
  if (hook) return `${fieldOf(hook, "name")!.text} has a result`;
  return generated.comparer ? undefined : "it has a comparer of its own";
}

/** Takes the library's marks off one part of a type. Its hooks become ordinary methods. */
export function unmark({ node }: TypeSite, changes: Changes): void {
  const attributes = withMembers(node).flatMap(attributesOn);
  changes.removeAttributes(attributes.filter(({ name }) => FOLLOWED.test(name)));
  changes.removeBases(
    node,
    basesOf(node).filter(({ name }) => name === "IEnum"),
  );
  for (const name of HOOKS) changes.removeModifier(hookIn([node], name), "partial");
}

export function parameterOf({ parameter }: Slot): string {
  return escaped(parameter);
}

export function signatureOf(slots: readonly Slot[]): string[] {
  return slots.map((slot) => `${slot.type} ${parameterOf(slot)}`);
}

/** The key's member and the constructor. */
export function construction(
  parts: readonly TypeSite[],
  { key, slots, options }: Generated,
  usualAccess: string,
): Supplied {
  const nodes = parts.map(({ node }) => node);
  const word = (option: string, usual: string): string =>
    (options.get(option) ?? usual).replace(/(?<=.)(?=[A-Z])/g, " ").toLowerCase();
  const access = word("KeyMemberAccessModifier", usualAccess);
  const isField =
    word("KeyMemberKind", usualAccess === "Private" ? "Field" : "Property") === "field";
  const member =
    key &&
    !key.written &&
    (isField
      ? `${access} readonly ${key.type} ${key.name};`
      : `${access} ${key.type} ${key.name} { get; }`);
  const references = slots.map((slot) => `ref ${parameterOf(slot)}`).join(", ");
  const constructor: Code = braces(
    call(`${word("ConstructorAccessModifier", "Private")} ${parts[0]!.name}`, signatureOf(slots)),
    hookIn(nodes, HOOKS[0]!) && `${HOOKS[0]}(${references});`,
    ...slots.map((slot) => {
      const value = parameterOf(slot);
      return `${slot.name === value ? "this." : ""}${slot.name} = ${value};`;
    }),
  );
  const types = slots.map(({ type }) => type).join();
  const isWritten = nodes
    .flatMap((node) => childrenOf(fieldOf(node, "body"), "constructor_declaration"))
    .filter(({ text }) => !/^static\b/.test(text))
    .map((each) => partsOf(fieldOf(each, "parameters")))
    .some((list) => list.map((each) => fieldOf(each, "type")?.text).join() === types);
  return { code: paragraphs(member, !isWritten && constructor) };
}

/** The conversions to and from the key. `make` is the method that takes a key. */
export function conversions(
  self: string,
  { key, options }: Generated,
  make: string,
  isStruct: boolean,
): Supplied[] {
  const { name, type } = key!;
  const keyword = (option: string, usual: string): string =>
    (options.get(`Conversion${option}KeyMemberType`) ?? usual).toLowerCase();
  const [to, from] = [keyword("To", "Implicit"), keyword("From", "Explicit")];
  const toKey =
    type === "string" && !isStruct
      ? `[return: NotNullIfNotNull(nameof(item))]\npublic static ${to} operator string?(${self}? item) => item?.${name};`
      : `public static ${to} operator ${type}(${self} item) => item.${name};`;
  const fromKey = `public static ${from} operator ${self}(${type} key) => ${make};`;
  return [
    ...(to === "none" ? [] : [{ code: toKey, unless: `${type}(${self})` }]),
    ...(from === "none" ? [] : [{ code: fromKey, unless: `${self}(${type})` }]),
  ];
}
