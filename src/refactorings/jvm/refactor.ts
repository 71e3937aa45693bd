/** Kotlin in, Kotlin out, and the same for Java. This lists the phases. */
import type { Parser } from "web-tree-sitter";
import { LANGUAGES } from "../../importers/languages.ts";
import { damagedEnumIn, diagnosticAt, tooDeep } from "../diagnostics.ts";
import type { ChangedFile, Refactoring, Request } from "../model.ts";
import type { Context } from "./context.ts";
import type { Dialect } from "./dialect.ts";
import { planFolds, type Item } from "./fold/plan.ts";
import { Modules } from "./program/modules.ts";
import { Names } from "./program/names.ts";
import { Program } from "./program/program.ts";
import { diagnosticsOf, idleNotices, outcomeOf, partNotices } from "./report.ts";
import { leadCallers } from "./write/callers.ts";
import { Draft } from "./write/draft.ts";
import { additionsTo } from "./write/enum.ts";
import { changedFiles } from "./write/files.ts";
import { takeOut } from "./write/remains.ts";

/** `parser` has the dialect's grammar. Faults in the files come back as diagnostics. */
export function refactorJvm(dialect: Dialect, request: Request, parser: Parser): Refactoring {
  const { syntax } = dialect;
  const program = new Program(request.files, syntax, parser);
  const modules = new Modules(request.files);
  const isKotlin = syntax.language === "kotlin";
  const context = { program, names: new Names(program), modules, dialect, syntax, isKotlin };
  try {
    const suspects = program
      .filesWith("enum")
      .filter(({ root }) => root.hasError && !request.isInPlace)
      .flatMap(({ root, types }) => [
        ...types
          .filter(({ kind }) => kind === "enum")
          .map(({ node, body }) => (body ? node : root)),
        ...root.descendantsOfType("ERROR"),
      ]);
    const damage = damagedEnumIn(suspects);
    const language = LANGUAGES[syntax.language].label;
    if (damage)
      return {
        files: [],
        enums: [],
        diagnostics: [diagnosticAt(program, damage, "unreadable-source", { language })],
      };

    // An enum in a test is often there for its shape.
    const targets = program.enums.filter(
      ({ name, file }) =>
        request.names?.includes(name) ?? !(request.isInPlace && modules.isTest(file)),
    );
    const plan = planFolds(targets, context);
    return {
      files: write(plan.items, context),
      enums: targets.map((each) => outcomeOf(each, plan)),
      diagnostics: [
        ...diagnosticsOf(plan, context),
        ...partNotices(targets, request, context),
        ...(request.isInPlace ? [] : idleNotices(targets, plan, context)),
      ],
    };
  } catch (error) {
    return tooDeep(error, request.files[0]!);
  } finally {
    program.close();
  }
}

function write(items: readonly Item[], context: Context): ChangedFile[] {
  const draft = new Draft(context);
  leadCallers(items, draft);
  // All that moves is rendered before any of it is taken out.
  const additions = [...new Set(items.map(({ foldable }) => foldable.target))].map((target) => {
    const own = items.filter(({ foldable }) => foldable.target === target);
    draft.want(
      target.file,
      own.flatMap(({ imports }) => imports),
    );
    return { target, ...additionsTo(target, own, draft) };
  });
  takeOut(
    items,
    additions.flatMap(({ gone }) => gone),
    draft,
  );
  for (const { target, edits } of additions) for (const edit of edits) draft.add(target.node, edit);
  return changedFiles(draft);
}
