/** The plain style: the values stay primitives, and `…Info` holds what a class would. */
import { block, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { canNameType, key, literal, valueLiteral } from "../../base/model/literals.ts";
import {
  primitiveOf,
  type Entry,
  type EnumModel,
  type InfoClass,
  type InfoPart,
  type Naming,
} from "../../base/model/model.ts";
import { commentLines, entryLine, withComments } from "./comments.ts";
import { emitInfoClass } from "./info-class.ts";
import { parseOptionsType } from "./parse.ts";
import { bitsLiteral } from "./plain-flags.ts";
import { infoObject, infoStatics, infoTables } from "./plain-info.ts";

export interface PlainNeeds {
  /** A namespace with values merges with the enum, which it cannot do with a constant. */
  readonly asNamespace: boolean;
  /** Whether a namespace can stand here, to let `E.A` name a type. */
  readonly memberTypes: boolean;
  /** Whether other code may want the type of the names. */
  readonly nameType: boolean;
  /** The parts of `…Info` to write. One that is neither exported nor used would be dead code. */
  readonly info: ReadonlySet<InfoPart>;
  /** Some code takes any number for the enum, as a raw enum allows. */
  readonly anyNumber: boolean;
}

export function emitPlain(model: EnumModel, naming: Naming, needs: PlainNeeds): Code {
  const { name: self, entries } = model;
  const { exported } = naming;
  const names = naming.beside("Name");
  const named = entries.filter(({ name }) => canNameType(name));
  const memberTypes = named.map(({ name }) => `export type ${name} = typeof ${self}.${name};`);
  const nameType = needs.asNamespace
    ? entries.map(({ name }) => literal(name)).join(" | ")
    : `keyof typeof ${self}`;
  const hasNameType = needs.nameType || needs.info.size > 0 || needs.asNamespace;
  const valueType = `(typeof ${self})[${hasNameType ? names : nameType}]`;
  return paragraphs(
    withComments(model.comments, values(model, naming, needs)),
    lines(
      hasNameType && `${naming.exportedBeside}type ${names} = ${nameType};`,
      `${exported}type ${self} = ${model.flags || needs.anyNumber ? primitiveOf(model) : valueType};`,
      needs.memberTypes &&
        named.length > 0 &&
        block(`${exported}declare namespace ${self}`, ...memberTypes),
    ),
  );
}

/** The type of the names, for an enum whose declaration stays. */
export function emitNameType({ name }: EnumModel, naming: Naming): Code {
  return `${naming.exportedBeside}type ${naming.beside("Name")} = keyof typeof ${name};`;
}

/** `…Info`: a class if there are fields or methods for it, and otherwise an object. */
export function emitInfo(
  model: EnumModel,
  naming: Naming,
  parts: ReadonlySet<InfoPart>,
  info: InfoClass | undefined,
): Code {
  return paragraphs(
    parts.has("parse") && parseOptionsType(naming),
    infoTables(model, naming, parts),
    info
      ? emitInfoClass(model, naming, info, infoStatics(model, naming, parts))
      : parts.size > 0 && infoObject(model, naming, parts),
  );
}

function values(model: EnumModel, { exported }: Naming, { asNamespace }: PlainNeeds): Code {
  const line = (entry: Entry): Code => {
    const { name, member } = entry;
    const value = model.flags ? bitsLiteral(member.value, model.flags) : valueLiteral(member);
    const text = asNamespace ? `export const ${name} = ${value};` : `${key(name)}: ${value},`;
    return entryLine(entry, text);
  };
  const head = `${exported}${asNamespace ? `namespace ${model.name}` : `const ${model.name} =`}`;
  const body = [...model.entries.map(line), commentLines(model.closingComments)];
  return [block(traced(model.nameSpan, head), ...body), !asNamespace && " as const;"];
}
