import {
  block,
  isPresent,
  lines,
  list,
  paragraphs,
  traced,
  type Code,
  type Reason,
} from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import { coversAll, type Group, type Method } from "../../base/model/model.ts";
import type { MemberContext } from "./class-context.ts";
import { toJSON } from "./class-json.ts";
import { commentLines } from "./comments.ts";
import type { ClassContext } from "./context.ts";
import { toKey } from "./keys.ts";

export function methods(context: ClassContext): Code {
  return paragraphs(
    ...context.methods.map((method) =>
      lines(
        commentLines(method.comments),
        traced(method.span, block(method.head, bodyOf(method, context)), whyOf(method)),
      ),
    ),
  );
}

export function whyOf({ origin, overrides }: Method): Reason {
  const why = overrides?.isSorting
    ? `The helper \`${origin}\` only sorts members into yes and no, so each member now has to give its answer.`
    : overrides
      ? `The helper \`${origin}\` becomes a method, and each case of its switch moves beside its member.`
      : `The helper \`${origin}\` becomes a method, with \`this\` for its first parameter.`;
  return { code: "helper-folded", why };
}

function bodyOf({ name, body, overrides }: Method, { self, model, naming }: ClassContext): Code {
  if (!overrides) return body;
  const stored = `this.#spec${access(name)}`;
  const passed = overrides.arguments ? `(${overrides.arguments.join(", ")})` : "";
  if (coversAll(model, overrides.cells.size)) return `return ${stored}${passed};`;
  const { local } = overrides;
  const refusal = `throw new ${naming.global("RangeError")}(\`No case for ${self} \${this}\`);`;
  const rest = isPresent(body) || !model.isOpen ? body : refusal;
  if (!passed) return lines(`if (${stored} !== undefined) return ${stored};`, rest);
  return lines(`const ${local} = ${stored};`, `if (${local}) return ${local}${passed};`, rest);
}

export function guards({ groups, self }: ClassContext): Code {
  const guard = ({ name, guard, members, span }: Group): Code => {
    const names = members.map((member) => literal(member.name));
    const test =
      names.length <= 3
        ? names.map((each) => `this.name === ${each}`).join(" || ")
        : list("[", names, "].includes(this.name)");
    return traced(span, block(`${guard}(this: ${self}): this is ${name}`, ["return ", test, ";"]));
  };
  return paragraphs(...groups.map(guard));
}

export function builtInMethods(context: MemberContext): Code {
  const { self, model, has } = context;
  const text = model.isOpen ? "this.isKnown ? this.name : `${this.value}`" : "this.name";
  return paragraphs(
    block("toString(): string", `return ${text};`),
    has("toJSON") && toJSON(context),
    toKey(context),
    has("compareTo") &&
      block(`compareTo(other: ${self}): number`, `return ${difference(context)};`),
    has("match") && match(context),
  );
}

function difference({ model, naming }: ClassContext): string {
  if (!model.ordersByValue) return "this.ordinal - other.ordinal";
  const values = "this.value - other.value";
  return typeof model.members[0]?.value === "bigint"
    ? `${naming.global("Number")}(${values})`
    : values;
}

function match({ self, model, naming }: ClassContext): Code {
  const [result, each] = self === "R" || self === "N" ? ["Result", "Each"] : ["R", "N"];
  const cases = (optional: string): string =>
    `cases: { [${each} in ${naming.typeParameter}]${optional}: (member: ${self}<${each}>) => ${result} }`;
  const signature = (...parameters: string[]): Code => [
    `match<${result}>`,
    list("(", parameters, `): ${result}`),
  ];
  // `cases.toString` is there even if nobody wrote it.
  const inherits = model.members.some(({ name }) => name in Object.prototype);
  const found = inherits
    ? `(${naming.global("Object")}.hasOwn(cases, this.name) ? cases[this.name] : undefined)`
    : "cases[this.name]";
  const otherwise = `otherwise: (member: ${self}) => ${result}`;
  if (model.isOpen) {
    return block(
      signature(cases("?"), otherwise),
      `return (${found} ?? otherwise)(this as never);`,
    );
  }
  return lines(
    [signature(cases("")), ";"],
    [signature(cases("?"), otherwise), ";"],
    block(
      signature(
        `cases: { [${each} in ${naming.typeParameter}]?: (member: never) => ${result} }`,
        `otherwise?: (member: never) => ${result}`,
      ),
      `const handle = ${found} ?? otherwise;`,
      `if (!handle) throw new ${naming.global("RangeError")}(\`No case for ${self}.\${this.name}\`);`,
      "return handle(this as never);",
    ),
  );
}
