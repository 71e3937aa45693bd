import { coversAll, type Group, type Method } from "../../model.ts";
import { block, lines, list, paragraphs, traced, type Code } from "../code.ts";
import { commentLines } from "./comments.ts";
import { primitiveOf, type ClassContext } from "./context.ts";
import { access, literal } from "./literals.ts";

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

function whyOf({ origin, overrides }: Method): string {
  return overrides
    ? `The helper \`${origin}\` becomes a method, and each case of its switch moves beside its member.`
    : `The helper \`${origin}\` becomes a method, with \`this\` for its first parameter.`;
}

function bodyOf({ name, body, overrides }: Method, { model }: ClassContext): Code {
  if (!overrides) return body;
  const stored = `this.#spec${access(name)}`;
  const passed = `(${overrides.arguments.join(", ")})`;
  if (coversAll(model, overrides.cells.size)) return `return ${stored}${passed};`;
  const { local } = overrides;
  return lines(`const ${local} = ${stored};`, `if (${local}) return ${local}${passed};`, body);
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

export function builtInMethods(context: ClassContext): Code {
  const { self, model, naming, has } = context;
  const { typeParameter } = naming;
  const json =
    primitiveOf(model) === "bigint"
      ? block("toJSON(): string", "return `${this.value}`;")
      : block(`toJSON(): ${naming.beside("Values")}[${typeParameter}]`, "return this.value;");
  return paragraphs(
    has("match") && match(context),
    has("compareTo") &&
      block(`compareTo(other: ${self}): number`, "return this.ordinal - other.ordinal;"),
    block("toString(): string", "return this.name;"),
    has("json") && json,
  );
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
  return lines(
    [signature(cases("")), ";"],
    [signature(cases("?"), `otherwise: (member: ${self}) => ${result}`), ";"],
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
