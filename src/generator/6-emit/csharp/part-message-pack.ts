/** `@include messagepack`: a formatter, which the standard resolvers find by its attribute. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, call, documented, inherited } from "./layout.ts";
import { RUNTIME_NAMES, type PartCode, type PartContext } from "./part-context.ts";

export function messagePackFormatter(context: PartContext): PartCode | undefined {
  const { self, origin, net, has, name } = context;
  const column = context.byValue ?? context.byName;
  if (!has("messagepack") || !column) return undefined;
  const own = name("MessagePackFormatter");
  const pack = net.full("MessagePack");
  const options = `${pack}.MessagePackSerializerOptions options`;
  const names = origin.kind === "enum" && name("EnumMemberNames");
  const reading = `reader.Read${RUNTIME_NAMES[column.type]}()${column.type === "string" ? "!" : ""}`;
  // Any enum of the framework shows what the resolver does with enums.
  const day = net.full("System.DayOfWeek");
  const probe: Code =
    names &&
    arrow(
      `private static bool UsesNames(${options})`,
      `options.Resolver.GetFormatter<${day}>()\n  is ${pack}.Formatters.EnumAsStringFormatter<${day}>`,
    );
  return {
    attribute: `[${pack}.MessagePackFormatter(typeof(${self}.${own}))]`,
    classes: documented(
      `Writes ${column.holds} with MessagePack${names ? ", or the name where the resolver does so for enums" : ""}.`,
      braces(
        `internal sealed class ${own} : ${pack}.Formatters.IMessagePackFormatter<${self}?>`,
        paragraphs(
          inherited(
            braces(
              call("public void Serialize", [
                `ref ${pack}.MessagePackWriter writer`,
                `${self}? item`,
                options,
              ]),
              braces("if (item is null)", "writer.WriteNil();"),
              names &&
                braces("else if (UsesNames(options))", `writer.Write(${names}.Write(item));`),
              braces("else", `writer.Write(${column.write});`),
            ),
          ),
          inherited(
            braces(
              call(`public ${self}? Deserialize`, [
                `ref ${pack}.MessagePackReader reader`,
                options,
              ]),
              paragraphs(
                braces("if (reader.TryReadNil())", "return null;"),
                names &&
                  braces("if (UsesNames(options))", `return ${names}.Read(reader.ReadString()!);`),
                lines(`var stored = ${reading};`, `return ${column.read};`),
              ),
            ),
          ),
          probe,
        ),
      ),
    ),
  };
}
