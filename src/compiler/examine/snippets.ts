import ts from "typescript";
import type { Span } from "../../generator/result.ts";
import type { CodeCheck, Failure } from "./check.ts";
import { missingExport } from "./structure.ts";
import { errorsOf, exportsOf, nameSpanOf, referencesIn, textOf, type Subject } from "./subject.ts";

const UNKNOWN_NAME: ReadonlySet<number> = new Set([2304, 2503, 2552, 2583, 2584]);
const UNKNOWN_PROPERTY: ReadonlySet<number> = new Set([2339, 2551, 2576]);
/** A value stands for a type, or the other way round. */
const WRONG_MEANING: ReadonlySet<number> = new Set([2693, 2749]);

/** A module with the functions `actualN` and `expectedN` for check N. */
export function writeSnippets(
  subject: Subject,
  specifier: string,
  checks: ReadonlyMap<number, CodeCheck>,
): string {
  const names = exportsOf(subject)
    .map(({ name }) => name)
    .filter((name) => /^[A-Za-z_$][\w$]*$/.test(name) && name !== "default");
  const functions = [...checks].flatMap(([index, check]) => [
    asFunction(`actual${index}`, check.code),
    check.kind === "gives" ? asFunction(`expected${index}`, check.expected) : "",
  ]);
  return [`import { ${names.join(", ")} } from ${JSON.stringify(specifier)};`, ...functions].join(
    "\n",
  );
}

/** The function returns the value of the code's last statement. */
function asFunction(name: string, code: string): string {
  const file = ts.createSourceFile("check.ts", code, ts.ScriptTarget.Latest);
  const last = file.statements.at(-1);
  const at = last && ts.isExpressionStatement(last) ? last.getStart(file) : undefined;
  const body = at === undefined ? code : `${code.slice(0, at)}return ${code.slice(at)}`;
  return `export function ${name}() {\n${body}\n}`;
}

export interface SnippetVerdict {
  /** Absent where the compiler's part of the check is met. */
  readonly failure?: Failure;
  /** The declaration in the module that the check is most likely about. */
  readonly span?: Span;
}

export function judgeSnippet(
  subject: Subject,
  snippets: ts.SourceFile,
  index: number,
  { kind, code }: CodeCheck,
): SnippetVerdict {
  const functions = snippets.statements
    .filter(ts.isFunctionDeclaration)
    .filter(({ name }) => name?.text === `actual${index}` || name?.text === `expected${index}`);
  const syntaxError = subject.program.getSyntacticDiagnostics(snippets)[0];
  if (syntaxError || !functions[0]) {
    const line =
      snippets.text.split("\n")[
        snippets.getLineAndCharacterOfPosition(syntaxError?.start ?? 0).line
      ];
    throw new Error(`A check of this lesson is not valid TypeScript: ${line}`);
  }
  const errors = errorsOf({ program: subject.program, file: snippets }).filter(({ start = 0 }) =>
    functions.some(({ pos, end }) => pos <= start && start < end),
  );
  const span = placeOf(subject, functions[0]);
  const wordAt = ({ start = 0, length = 0 }: ts.Diagnostic): string =>
    snippets.text.slice(start, start + length);

  const unknown = errors.find((error) => UNKNOWN_NAME.has(error.code));
  if (unknown) return { failure: missingExport(wordAt(unknown)) };

  // Code that is refused because it asks for something absent proves nothing. An array is the
  // exception: a readonly one lacks `push`.
  const isAbsence = (error: ts.Diagnostic): boolean =>
    WRONG_MEANING.has(error.code) ||
    (UNKNOWN_PROPERTY.has(error.code) &&
      !(wordAt(error) in Array.prototype && wordAt(error) !== "values"));
  const blocker = kind === "refuses" ? errors.find(isAbsence) : errors[0];
  if (blocker) {
    const message = `\`${code}\` ${kind === "refuses" ? "cannot be tried yet" : "does not compile"}.`;
    const expected = kind === "refuses" ? "the names that it uses" : "no error";
    return { failure: { message, expected, actual: textOf(blocker), span } };
  }
  if (kind !== "refuses" || errors.length > 0) return { span };
  const message = `The compiler accepts \`${code}\`.`;
  return { failure: { message, expected: "a compile error", actual: "no error", span } };
}

/** A function or method says more than a field, and a field more than its class. */
function placeOf(subject: Subject, snippet: ts.Node): Span | undefined {
  const used = referencesIn(subject, snippet);
  const isCallable = (node: ts.Declaration): boolean =>
    ts.isFunctionLike(node) ||
    (ts.isVariableDeclaration(node) && ts.isFunctionLike(node.initializer));
  const best = used.find(isCallable) ?? used.findLast((node) => !ts.isClassLike(node)) ?? used[0];
  return best && nameSpanOf(best);
}
