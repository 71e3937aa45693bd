/** Turns each repeated set of members in C#, Java or Kotlin into one helper, which its copies call. */
import { chooseSets, chooseSubjects } from "../../decisions/choose.ts";
import {
  gatheredSet,
  type Gathered,
  type GatheredSet,
  type GatherRequest,
} from "../../decisions/gathered.ts";
import { applyEdits } from "../../generator/base/syntax/apply-edits.ts";
import { withLineEndsOf } from "../../text/line-ends.ts";
import { findDecisions } from "../decisions/find.ts";
import { gapsIn, READERS, type Sources } from "../decisions/index.ts";
import type { DecidedEnum, Meanings } from "../decisions/model.ts";
import { CSharpWriter } from "./languages/csharp.ts";
import { JavaWriter } from "./languages/java.ts";
import { KotlinWriter } from "./languages/kotlin.ts";
import type { Edit, Gathering, Writer } from "./model.ts";
import { helpersOf, plan } from "./plan.ts";
import { splicesOf } from "./splices.ts";

export interface Request extends GatherRequest {
  /** Whether a helper may get a file of its own. */
  readonly isInPlace: boolean;
  isChosen(name: string): boolean;
}

export interface Language {
  readonly meanings: Meanings;
  readonly writer: Writer;
  readonly subjects: readonly DecidedEnum[];
}

function open(sources: Sources, { isInPlace }: Request): Omit<Language, "subjects"> {
  if (sources.language === "csharp") {
    const meanings = READERS.csharp.read(sources);
    return { meanings, writer: new CSharpWriter(meanings, sources.files, isInPlace) };
  }
  const meanings = READERS[sources.language].read(sources);
  const writer =
    sources.language === "java" ? new JavaWriter(meanings) : new KotlinWriter(meanings);
  return { meanings, writer };
}

/** Throws a `RequestError` for a request that names what is not there. */
export function gatherInFiles(all: readonly Sources[], request: Request): Gathered {
  const opened = all.map((sources) => open(sources, request));
  try {
    const languages = opened.map((each, index) => ({
      ...each,
      subjects: findDecisions(READERS[all[index]!.language].syntax, each.meanings),
    }));
    return gather(languages, request);
  } finally {
    for (const { meanings } of opened) meanings.close();
  }
}

function gather(languages: readonly Language[], request: Request): Gathered {
  const languageOf = (subject: DecidedEnum): Language =>
    languages.find(({ subjects }) => subjects.includes(subject))!;
  const subjects = chooseSubjects(
    languages.flatMap((each) => each.subjects),
    request.names,
    request.isChosen,
  );
  const chosen = chooseSets(
    subjects,
    request,
    (subject, { members }) =>
      helpersOf(subject, members, languageOf(subject).writer).filter(
        ({ place }) => place.isExhaustive,
      ).length,
  );
  const planned: Gathering[] = [];
  for (const { subject, set } of chosen)
    planned.push(plan(subject, set, request.as, languageOf(subject), planned));

  const sets: GatheredSet[] = [];
  const notes = new Set<string>();
  const edits = new Map<Language, Edit[]>(languages.map((each) => [each, []]));
  for (const subject of subjects) {
    const language = languageOf(subject);
    const { writer, meanings } = language;
    const own = planned.filter((each) => each.subject === subject);
    const active = own.filter(({ copies }) => copies.length > 0);
    const unwritten = active.filter(({ existing }) => !existing?.place.isExhaustive);
    const written = unwritten.length > 0 ? writer.write(subject, unwritten) : undefined;
    if (written?.note) notes.add(written.note);
    edits
      .get(language)!
      .push(
        ...(written?.edits ?? []),
        ...active.flatMap(({ name, existing, copies }) =>
          copies.flatMap((copy) =>
            splicesOf(copy, existing?.selector ?? writer.selectorOf(name), meanings),
          ),
        ),
      );
    for (const each of own)
      sets.push(
        gatheredSet(
          each,
          each.existing?.place.at.path ?? written?.file ?? subject.at.path,
          request,
        ),
      );
  }
  const texts = new Map([...edits].flatMap(([language, own]) => textsOf(own, language)));
  const gaps = languages.flatMap(({ meanings }) => gapsIn(meanings));
  return { sets, texts, gaps, notes: [...notes] };
}

function textsOf(edits: readonly Edit[], { meanings, writer }: Language): [string, string][] {
  return [...new Set(edits.map(({ file }) => file))].map((name) => {
    const before = meanings.files.find((each) => each.name === name)?.text ?? "";
    const after = applyEdits(
      before,
      edits.filter(({ file }) => file === name),
    );
    return [name, withLineEndsOf(before, writer.tidied?.(before, after) ?? after)];
  });
}
