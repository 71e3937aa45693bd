/** Under `@open`, a value that no member has gets an instance of its own. */
import { block, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import { wireOf } from "../../base/model/wire.ts";
import type { ClassContext } from "./context.ts";
import { pureCall } from "./pure.ts";

/** The name of every such instance, as a literal. No member can be mistaken for it. */
export const UNKNOWN_NAME = '"(unknown)"';

/** The expression for an input that is no member. `key` is what an error lists. */
export function keptOrRefused(input: string, key: string, { self, model }: ClassContext): string {
  const refusal = `${self}.#refuse(${input}, ${literal(key)})`;
  return model.isOpen ? `${self}.#keep(${input}) ?? ${refusal}` : refusal;
}

export function keeper(context: ClassContext): Code {
  const { self, model, naming } = context;
  const { global } = naming;
  const { types } = wireOf(model, context);
  const tests = types.map((type) =>
    type === "string"
      ? 'typeof value !== "string"'
      : `!${global("Number")}.${type === "integer" ? "isInteger" : "isFinite"}(value)`,
  );
  const kept = `${self}.#unknown`;
  return paragraphs(
    lines(
      "// Held weakly: `===` works for unknown values, and input cannot fill the memory with them.",
      `static readonly #unknown = new ${global("Map")}<unknown, ${global("WeakRef")}<${self}>>();`,
      [
        block(
          [
            "static readonly #collected = ",
            pureCall(context, `new ${global("FinalizationRegistry")}((value) =>`),
          ],
          `if (!${kept}.get(value)?.deref()) ${kept}.delete(value);`,
        ),
        ");",
      ],
    ),
    block(
      `static #keep(value: unknown): ${self} | undefined`,
      `if (${tests.join(" && ")}) return undefined;`,
      `let member = ${kept}.get(value)?.deref();`,
      block(
        "if (!member)",
        `member = new ${self}(${UNKNOWN_NAME}, value as ${naming.beside("Values")}[${UNKNOWN_NAME}]);`,
        `${kept}.set(value, new ${global("WeakRef")}(member));`,
        `${self}.#collected.register(member, value);`,
      ),
      "return member;",
    ),
  );
}
