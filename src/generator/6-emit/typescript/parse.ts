/** The parts of `parse` that both styles share. */
import { block, lines, type Code } from "../../base/model/code.ts";
import { hasDisplayNames, type EnumModel, type Naming } from "../../base/model/model.ts";

export const TEXT_INDEX_COMMENT =
  "// Keyed by `kind:text`, and by the same in lower case after a `~`.";

export function parseOptionsType(naming: Naming): Code {
  const type = block(
    `${naming.exportedBeside}type ${naming.beside("ParseOptions")} =`,
    "ignoreCase?: boolean;",
    'by?: readonly ("name" | "alias" | "displayName" | "description" | "value")[];',
  );
  return [type, ";"];
}

/** Makes `keys`: what to look for in the text index, exact spellings before folded ones. */
export function parseKeys(model: EnumModel): Code {
  const hasAliases = model.members.some(({ aliases }) => aliases.length > 0);
  const kinds = ["name", hasAliases && "alias", hasDisplayNames(model) && "displayName", "value"]
    .flatMap((kind) => (kind ? `"${kind}"` : []))
    .join(", ");
  return lines(
    `const { ignoreCase = ${model.ignoreCase}, by = [${kinds}] } = options;`,
    "const keys = by.map((kind) => `${kind}:${text}`);",
    "if (ignoreCase) keys.push(...keys.map((key) => `~${key.toLowerCase()}`));",
  );
}
