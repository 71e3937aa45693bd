/** Writes an enum's columns: one as a table of values, several as a table of rows. */
import type { Draft } from "../resolve/draft.ts";
import { needsBigints } from "./initializers.ts";
import {
  access,
  docComment,
  from,
  indented,
  isIdentifier,
  key,
  type Line,
  WIDTH,
} from "./lines.ts";
import type { Names } from "./names.ts";
import { formatOf } from "./values.ts";

/** A plain word goes through the generator's naming unchanged. Any other name needs `@as`. */
export function isSingleColumn({ columns }: Draft): boolean {
  return columns.length === 1 && isIdentifier(columns[0]!.name);
}

export function tableName(draft: Draft, names: Names): string {
  const content = isSingleColumn(draft) ? upperSnake(draft.columns[0]!.name) : "FIELDS";
  return names.once(draft, `${upperSnake(names.of(draft.declaration))}_${content}`);
}

export function tableOf(draft: Draft, names: Names): Line[] {
  const { columns, declaration } = draft;
  const [first] = columns;
  if (!first) return [];
  const name = names.of(declaration);
  const formats = columns.map(({ cells }) => formatOf([...cells.values()], names));
  const isSingle = isSingleColumn(draft);
  const table = tableName(draft, names);
  const rowType = isSingle ? formats[0]!.type : names.claim(`${name}Fields`);
  const isMap = needsBigints(draft);
  const { nameSpan } = declaration;

  const heading = isSingle
    ? from(first.span, docComment(first.doc, [`@as ${first.name}`]))
    : [
        ...from(nameSpan, [`interface ${rowType} {`]),
        ...columns.flatMap(({ name, doc, span }, index) =>
          from(span, indented([...docComment(doc, []), `${key(name)}: ${formats[index]!.type};`])),
        ),
        ...from(nameSpan, ["}", ""]),
      ];
  const rows = [...first.cells.keys()].flatMap((member) => {
    const cells = columns.map(({ cells }, index) => formats[index]!.write(cells.get(member)!));
    const pairs = cells.map((cell, index) => `${key(columns[index]!.name)}: ${cell}`);
    const [open, close] = isMap
      ? [`[${access(name, member.name)}, `, "],"]
      : [`[${access(name, member.name)}]: `, ","];
    const row = open + (isSingle ? cells[0] : `{ ${pairs.join(", ")} }`) + close;
    const lines =
      isSingle || row.length + 2 <= WIDTH
        ? [row]
        : [`${open}{`, ...indented(pairs.map((pair) => `${pair},`)), `}${close}`];
    return from(member.span, indented(lines));
  });
  const record = draft.isFlags
    ? `Partial<Record<${name}, ${rowType}>>`
    : `Record<${name}, ${rowType}>`;
  const opening = isMap
    ? `const ${table} = new Map<${name}, ${rowType}>([`
    : `const ${table}: ${record} = {`;
  return [
    ...heading,
    ...from(isSingle ? first.span : nameSpan, [opening]),
    ...rows,
    ...from(nameSpan, [isMap ? "]);" : "};"]),
  ];
}

function upperSnake(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toUpperCase();
}
