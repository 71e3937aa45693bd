import { applyEdits } from "../../generator/base/syntax/apply-edits.ts";
import type { Span, TextEdit } from "../../generator/base/model/result.ts";
import { splitFiles } from "../../text/joined-text.ts";
import { addMember } from "../examine/add-member.ts";
import type { Check, CodeCheck, Examination, Failure, Finding } from "../examine/check.ts";
import { openSubject } from "../examine/open-subject.ts";
import { judgeSnippet, writeSnippets } from "../examine/snippets.ts";
import { checkStructure } from "../examine/structure.ts";
import { errorSpanOf, exported, nameSpanOf, type Subject, textOf } from "../examine/subject.ts";
import type { Bundle, Params } from "../protocol.ts";
import { fileNameOf, folderOf } from "../workspace-paths.ts";
import type { OpenFile } from "../workspace.ts";
import { transpile } from "./transpile.ts";

export function examine(open: OpenFile, { checks }: Params<"examine">): Examination {
  const { program, file } = open;
  const original: Subject = splitFiles(file.text)
    ? openSubject(program, file.fileName, file.text)
    : { program, file, files: [file] };
  const [syntaxError] = original.files.flatMap((each) =>
    original.program.getSyntacticDiagnostics(each),
  );
  if (syntaxError) {
    const span = errorSpanOf(syntaxError);
    const findings = checks.map(({ kind }) =>
      unmet(
        kind === "type-checks"
          ? {
              message: "The code has a syntax error.",
              expected: "no error",
              actual: textOf(syntaxError),
              span,
            }
          : { message: "This cannot be checked until the syntax error is mended.", span },
      ),
    );
    return { findings, bundles: [] };
  }

  // Checks that add the same member, or none, share a program.
  const groups = new Map<string | undefined, Map<number, Check>>();
  for (const [index, check] of checks.entries()) {
    const key = JSON.stringify(check.after);
    groups.set(key, (groups.get(key) ?? new Map<number, Check>()).set(index, check));
  }
  const findings: Finding[] = [];
  const bundles: Bundle[] = [];
  for (const group of groups.values()) {
    for (const [index, finding] of examineGroup(open, original, group, bundles))
      findings[index] = finding;
  }
  return { findings, bundles };
}

/** Adds to `bundles` if any of the checks is left to be run. */
function examineGroup(
  open: OpenFile,
  original: Subject,
  group: ReadonlyMap<number, Check>,
  bundles: Bundle[],
): (readonly [index: number, finding: Finding])[] {
  const after = [...group.values()][0]?.after;
  const edits = after ? addMember(original, after) : [];
  if (!Array.isArray(edits)) return [...group.keys()].map((index) => [index, unmet(edits)]);

  const path = open.file.fileName;
  const specifier = `./${fileNameOf(path).replace(/\.ts$/, "")}`;
  const snippetsPath = `${folderOf(path)}checks.ts`;
  const code = new Map(
    [...group].filter((entry): entry is [number, CodeCheck] => "code" in entry[1]),
  );
  const subject = openSubject(original.program, path, applyEdits(open.file.text, edits), [
    [snippetsPath, writeSnippets(original, specifier, code)],
  ]);
  const { program } = subject;
  const snippets = program.getSourceFile(snippetsPath)!;
  const owner = after && exported(original, after.to);
  const locate = (span: Span | undefined): Span | undefined =>
    span && (beforeInsertions(span, edits) ?? (owner && nameSpanOf(owner)));

  const findings = [...group].map(([index, check]): [number, Finding] => {
    const { failure, span } =
      "code" in check
        ? judgeSnippet(subject, snippets, index, check)
        : { failure: checkStructure(check, subject, original), span: undefined };
    if (failure) return [index, unmet({ ...failure, span: locate(failure.span) })];
    if (check.kind !== "gives" && check.kind !== "throws") return [index, { status: "met" }];
    return [index, { status: "to-run", bundle: bundles.length, span: locate(span) }];
  });
  if (findings.some(([, { status }]) => status === "to-run")) {
    const { modules, origins } = transpile({ ...open, program, file: snippets });
    // An error is traced only through what the learner wrote.
    delete origins["./checks"];
    if (!subject.files.includes(subject.file)) delete origins[specifier];
    bundles.push({ modules, origins, entry: specifier });
  }
  return findings;
}

function unmet(failure: Failure): Finding {
  return { status: "unmet", failure };
}

/** Takes a span back to the text as written. One inside an insertion has no place there. */
function beforeInsertions({ start, end }: Span, insertions: readonly TextEdit[]): Span | undefined {
  let shift = 0;
  let inside = 0;
  for (const { start: at, text } of insertions.toSorted((a, b) => a.start - b.start)) {
    const from = at + shift + inside;
    if (from + text.length <= start) shift += text.length;
    else if (from <= start) return undefined;
    else if (from < end) inside += text.length;
  }
  return { start: start - shift, end: end - shift - inside };
}
