import ts from "typescript";
import type { Span } from "../../generator/base/model/result.ts";
import type { CodeCheck, Failure } from "./check.ts";
import { EXPECTED_ERROR, isAbsence, refusalOf } from "./refusals.ts";
import { missingExport } from "./structure.ts";
import { errorsOf, exportsOf, nameSpanOf, referencesIn, textOf, type Subject } from "./subject.ts";

const UNKNOWN_NAME: ReadonlySet<number> = new Set([2304, 2503, 2552, 2583, 2584]);

/** A module with the functions `actualN`, `expectedN` and `inputsN` for check N. */
export function writeSnippets(
  subject: Subject,
  specifier: string,
  checks: ReadonlyMap<number, CodeCheck>,
): string {
  const names = exportsOf(subject)
    .map(({ name }) => name)
    .filter((name) => /^[A-Za-z_$][\w$]*$/.test(name) && name !== "default");
  const functions = [...checks].flatMap(([index, check]) => {
    if (check.kind !== "gives") return asFunction(`actual${index}()`, check.code);
    const inputs = Object.entries(check.inputs ?? {});
    const parameters = inputs
      .map(([name], at) => `${name}: ReturnType<typeof inputs${index}>[${at}][number]`)
      .join(", ");
    const lists = inputs.map(([, list]) => `Array.from(${list})`).join(", ");
    return [
      asFunction(`actual${index}(${parameters})`, check.code),
      asFunction(`expected${index}(${parameters})`, check.expected),
      lists && asFunction(`inputs${index}()`, `[${lists}] as const`),
    ];
  });
  return [`import { ${names.join(", ")} } from ${JSON.stringify(specifier)};`, ...functions].join(
    "\n",
  );
}

/** The function returns the value of the code's last statement. */
function asFunction(head: string, code: string): string {
  const file = ts.createSourceFile("check.ts", code, ts.ScriptTarget.Latest);
  const last = file.statements.at(-1);
  const at = last && ts.isExpressionStatement(last) ? last.getStart(file) : undefined;
  const body = at === undefined ? code : `${code.slice(0, at)}return ${code.slice(at)}`;
  return `export function ${head} {\n${body}\n}`;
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
  check: CodeCheck,
): SnippetVerdict {
  const functions = snippets.statements
    .filter(ts.isFunctionDeclaration)
    .filter(({ name }) => name?.text.replace(/^\D+/, "") === String(index));
  const syntaxError = subject.program.getSyntacticDiagnostics(snippets)[0];
  if (syntaxError || !functions[0]) {
    const line =
      snippets.text.split("\n")[
        snippets.getLineAndCharacterOfPosition(syntaxError?.start ?? 0).line
      ];
    throw new Error(`A check of this lesson is not valid TypeScript: ${line}`);
  }
  const errors = errorsOf({ program: subject.program, files: [snippets] }).filter(({ start = 0 }) =>
    functions.some(({ pos, end }) => pos <= start && start < end),
  );
  const wordAt = ({ start = 0, length = 0 }: ts.Diagnostic): string =>
    snippets.text.slice(start, start + length);

  const unknown = errors.find((error) => UNKNOWN_NAME.has(error.code));
  if (unknown) return { failure: missingExport(wordAt(unknown)) };

  const absence = errors.find((error) => isAbsence(error.code, wordAt(error)));
  const used = [...new Set(referencesIn(subject, functions[0].body!))];
  // What is absent belongs in the class, not in the member that was asked for it.
  const place = absence ? used[0] : mostTelling(used);
  const span = place && nameSpanOf(place);
  const { code } = check;
  const [first] = errors;
  if (check.kind !== "refuses") {
    if (!first) return { span };
    const message = `\`${code}\` does not compile.`;
    return { failure: { message, expected: "no error", actual: textOf(first), span } };
  }

  // Code that is refused because it asks for something absent proves nothing.
  if (absence)
    return { failure: { message: `\`${code}\` cannot be tried yet. ${textOf(absence)}`, span } };
  if (!first) {
    const message = `The compiler accepts \`${code}\`.`;
    return { failure: { message, expected: "a compile error", actual: "no error", span } };
  }
  if (errors.some((error) => refusalOf(error.code, wordAt(error)) === check.because))
    return { span };
  const message = `The compiler refuses \`${code}\`, but for another reason.`;
  const expected = EXPECTED_ERROR[check.because];
  return { failure: { message, expected, actual: textOf(first), span } };
}

/** A function says more than a field, a field more than a member, and several members nothing. */
function mostTelling(used: readonly ts.Declaration[]): ts.Declaration | undefined {
  const isCallable = (node: ts.Declaration): boolean =>
    ts.isFunctionLike(node) ||
    (ts.isVariableDeclaration(node) && ts.isFunctionLike(node.initializer));
  const isMember = (node: ts.Declaration): boolean =>
    ts.isEnumMember(node) || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) !== 0;
  const isField = (node: ts.Declaration): boolean =>
    ts.isParameter(node) || (ts.isPropertyDeclaration(node) && !isMember(node));
  const members = used.filter(isMember);
  return used.find(isCallable) ?? used.find(isField) ?? (members.length === 1 ? members : used)[0];
}
