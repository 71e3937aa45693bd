/** Writes an enum's routines as helpers, with a `case` for each member. */
import type { Draft } from "../resolve/draft.ts";
import { variableName } from "./expressions.ts";
import { access, docComment, from, indented, type Line } from "./lines.ts";
import type { Names } from "./names.ts";

export function functionsOf({ routines, declaration }: Draft, names: Names): Line[][] {
  const type = names.of(declaration);
  return routines.map(({ name, span, doc, parameters, result, bodies }) => {
    const own = names.claim(variableName(name));
    let subject = variableName(type.replace(/^./, (first) => first.toLowerCase()));
    while (subject === type || parameters.some((each) => each.startsWith(`${subject}:`)))
      subject += "_";
    const cases = new Map<string, string[]>();
    for (const [member, body] of bodies) {
      const key = [...body, ...(result === "void" ? ["return;"] : [])].join("\n");
      cases.set(key, [...(cases.get(key) ?? []), `case ${access(type, member.name)}:`]);
    }
    const sections = [...cases].flatMap(([body, labels]) => [
      ...labels,
      ...indented(body.split("\n")),
    ]);
    return from(span, [
      ...docComment(doc, own === name ? [] : [`@as ${name}`]),
      `export function ${own}(${[`${subject}: ${type}`, ...parameters].join(", ")}): ${result} {`,
      ...indented([`switch (${subject}) {`, ...indented(sections), "}"]),
      "}",
    ]);
  });
}
