/** Which values may be handed to a member's constructor: those that are the same whenever they are read. */
import type { Context } from "../context.ts";
import type { Answer } from "../dialect.ts";
import type { TypeSymbol } from "../program/program.ts";
import { holds, unwrapped } from "../program/syntax.ts";

export interface Constant {
  /** Its type, where it shows. */
  readonly type: string | TypeSymbol | undefined;
}

/** Android's resource ids, and the resources of moko. */
const RESOURCE = /^(?:[\w.]+\.)?(R|MR)\.[a-z]+\.\w+$/;
const LIBRARY_CONSTANT = /^[A-Z][\w.]*\.[A-Z][A-Z\d_]+$/;

export function constantOf(
  value: Answer["value"],
  target: TypeSymbol,
  context: Context,
): Constant | undefined {
  const { dialect, names, isKotlin, syntax } = context;
  if (value === "null") return { type: value };
  if (typeof value !== "object")
    return value === undefined ? undefined : { type: isKotlin ? "Boolean" : "boolean" };
  const node = unwrapped(value);
  const literal = dialect.literalTypeOf(node);
  if (literal) return { type: literal };
  const symbol = names.symbolOf(node);
  if (!symbol) {
    const resource = RESOURCE.exec(node.text)?.[1];
    const isLibrary =
      LIBRARY_CONSTANT.test(node.text) &&
      names.lookUp(syntax.wordsIn(node)[0]!.name, node, "value").length === 0;
    return resource || isLibrary ? { type: resource === "R" ? "Int" : undefined } : undefined;
  }
  // While the members are made, the rest of their enum is not there yet.
  if (symbol.file === target.file && holds(target.node, symbol.node)) return undefined;
  if (symbol.is === "member")
    return standsAlone(symbol.owner, context) ? { type: symbol.owner } : undefined;
  if (symbol.is !== "variable" || !symbol.value) return undefined;
  const type = dialect.literalTypeOf(symbol.value);
  const keywords = isKotlin ? ["const"] : ["static", "final"];
  const isInlined = isKotlin || /^(?:[a-z]+|String)$/.test(symbol.type?.text ?? "");
  return type && isInlined && keywords.every((each) => symbol.modifiers.includes(each))
    ? { type: symbol.type?.text ?? type }
    : undefined;
}

/** An enum that names no other type of the program cannot lead back to one that is still being made. */
function standsAlone(type: TypeSymbol, { syntax, names }: Context): boolean {
  return syntax
    .wordsIn(type.body!)
    .filter(
      ({ node }) =>
        !type.file.routines.some((each) => holds(each.node, node)) || isCalledEarly(type),
    )
    .every(({ name, node }) =>
      names
        .lookUp(name, node, "value")
        .every((each) => each.file === type.file && holds(type.node, each.node)),
    );
}

/** Whether making the enum may run one of its functions. */
function isCalledEarly({ body, file }: TypeSymbol): boolean {
  return body!
    .descendantsOfType(["method_invocation", "call_expression"])
    .some((call) => !file.routines.some(({ node }) => holds(node, call)));
}
