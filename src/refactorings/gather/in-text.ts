/** Decisions and gathering for the page, whose one text may hold several files. */
import type { Parser } from "web-tree-sitter";
import { RequestError } from "../../decisions/gathered.ts";
import { matricesOf, type Matrix } from "../../decisions/matrix.ts";
import { previewOf, type GatherParams, type GatherPreview } from "../../decisions/preview.ts";
import { LANGUAGES, type LanguageName } from "../../importers/languages.ts";
import { splitFiles, type Part } from "../../text/joined-text.ts";
import { plainName } from "../../text/parts.ts";
import { decisionsInFiles } from "../decisions/index.ts";
import { gatherInFiles } from "./gather.ts";

function filesOf(text: string, language: LanguageName): Part[] {
  const name = `Definition${LANGUAGES[language].extensions[0]}`;
  const parts = splitFiles(text) ?? [{ name, text, start: 0, end: text.length }];
  return parts.map((part) => ({ ...part, name: plainName(part.name) }));
}

export function matricesInText(text: string, language: LanguageName, parser: Parser): Matrix[] {
  const files = filesOf(text, language);
  const starts = new Map(files.map(({ name, start }) => [name, start]));
  const isOne = files[0]!.text === text;
  const { subjects } = decisionsInFiles({ language, files, parser });
  return matricesOf(subjects, (name) =>
    isOne ? { start: 0 } : { name, start: starts.get(name)! },
  );
}

export function gatherInText(
  text: string,
  language: LanguageName,
  parser: Parser,
  { enum: name, members, as }: GatherParams,
): { preview: GatherPreview } | { refusal: string } {
  const files = filesOf(text, language);
  const request = { names: new Set([name]), members, as, isInPlace: false, isChosen: () => true };
  try {
    const preview = previewOf(gatherInFiles([{ language, files, parser }], request), (path) => {
      const { start, text: before } = files.find((each) => each.name === path)!;
      return { name: path, start, before };
    });
    return { preview };
  } catch (error) {
    if (error instanceof RequestError) return { refusal: error.message };
    throw error;
  }
}
