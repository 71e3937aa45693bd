/** Writes a collection: its abstract class, and a subclass for each member. */
import { fieldName } from "../resolve/columns.ts";
import { classesOf, type Draft, type Routine } from "../resolve/draft.ts";
import type { Setting } from "../translate/types.ts";
import {
  commentsAbove,
  docComment,
  from,
  indented,
  key,
  type Line,
  namespaceTags,
} from "./lines.ts";
import { RESERVED } from "./names.ts";
import { spellerOf } from "./spelling.ts";
import { formatOf } from "./values.ts";

export function collectionOf(draft: Draft, setting: Setting): Line[][] {
  const { names } = setting;
  const { declaration, columns, routines, instances } = draft;
  const { name, ignoresCase } = declaration.collection!;
  const base = names.of(declaration);
  const lookups = new Map(
    classesOf(draft)
      .flatMap((each) => [...(each.lookups ?? [])])
      .map(([property, isMany]) => [
        fieldName({ name: property }),
        isMany ? "@lookup many" : "@lookup",
      ]),
  );
  const formats = columns.map(({ cells }) => formatOf([...cells.values()], names));
  const signature = (routine: Routine, isAbstract = false): string => {
    const speller = spellerOf(setting, draft, routine);
    // An abstract method can only say that a parameter may be left out.
    const parameters = routine.parameters.map((each) =>
      isAbstract && each.usual
        ? speller.parameter({ ...each, usual: undefined }).replace(":", "?:")
        : speller.parameter(each),
    );
    return `${key(routine.name)}(${parameters.join(", ")}): ${routine.result ? speller.type(routine.result) : "void"}`;
  };
  const tags = [
    `@collection ${names.claim(name)}`,
    ...(ignoresCase ? ["@ignoreCase"] : []),
    ...namespaceTags(declaration),
  ];
  const abstract = [
    ...from(declaration.nameSpan, [
      ...commentsAbove(draft, tags),
      `export abstract class ${base} {`,
    ]),
    ...columns.flatMap(({ name, doc, span }, index) =>
      from(
        span,
        indented([
          ...docComment(doc, [lookups.get(name) ?? []].flat()),
          `abstract readonly ${key(name)}: ${formats[index]!.type};`,
        ]),
      ),
    ),
    ...routines.flatMap((routine) =>
      from(
        routine.span,
        indented([...docComment(routine.doc, []), `abstract ${signature(routine, true)};`]),
      ),
    ),
    ...from(declaration.nameSpan, ["}"]),
  ];
  const subclasses = draft.members.map((member) => {
    const { source } = member;
    const written = instances.get(source)!.classes[0]!.name;
    const own = names.claim(RESERVED.has(written) ? `${written}Option` : written);
    const fields = columns.map(({ name, cells }, index) => {
      const cell = cells.get(source)!;
      const type =
        cell.kind === "list" || cell.kind === "member" ? `: ${formats[index]!.type}` : "";
      return `readonly ${key(name)}${type} = ${formats[index]!.write(cell)};`;
    });
    const methods = routines.flatMap((routine) => [
      `${signature(routine)} {`,
      ...indented(
        spellerOf(setting, draft, routine).statements(
          routine.body ?? routine.overrides.get(source.name)!,
        ),
      ),
      "}",
    ]);
    const notes = commentsAbove(
      { ...member, tags: member.tags.filter((tag) => tag.startsWith("@deprecated")) },
      own === source.name ? [] : [`@as ${source.name}`],
    );
    return from(source.span, [
      ...notes,
      `export class ${own} extends ${base} {`,
      ...indented([...fields, ...methods]),
      "}",
    ]);
  });
  return [abstract, ...subclasses];
}
