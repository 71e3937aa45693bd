import ts from "typescript";
import { createDefinitionProgram } from "../../../../node/program.ts";
import { namesOf } from "../../../../decisions/data.ts";
import { findDecisions } from "../find.ts";
import type { DecidedSubject } from "../model.ts";

export function subjectsIn(source: string): DecidedSubject[] {
  const { program, file } = createDefinitionProgram(source, undefined);
  return findDecisions(program, [file]);
}

/** Each decision as "Subject kind A,B", with "!" after one that is exhaustive. */
export function decisionsIn(source: string): string[] {
  return subjectsIn(source).flatMap(({ name, decisions }) =>
    decisions.map(
      ({ kind, members, isExhaustive }) =>
        `${name} ${kind} ${namesOf(members)}${isExhaustive ? "!" : ""}`,
    ),
  );
}

export function errorsIn(source: string): string[] {
  const { program, file } = createDefinitionProgram(source, undefined);
  return program
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}
