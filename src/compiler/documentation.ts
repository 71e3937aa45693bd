import ts from "typescript";

/** A doc comment and its tags, as Markdown. */
export function documentationOf(entry: {
  readonly documentation?: ts.SymbolDisplayPart[];
  readonly tags?: ts.JSDocTagInfo[];
}): string {
  const tags = (entry.tags ?? []).map(({ name, text }) => {
    const body = ts.displayPartsToString(text);
    return name === "example"
      ? `*@example*\n\`\`\`typescript\n${body}\n\`\`\``
      : `*@${name}* ${body}`;
  });
  return [ts.displayPartsToString(entry.documentation), ...tags].filter(Boolean).join("\n\n");
}
