import ts from "typescript";
import type { Failure } from "./check.ts";
import { makingOf, membersOf } from "./members.ts";
import { nameSpanOf, type Subject } from "./subject.ts";

/** The first parameter, or property of one, that a new member may leave out of the constructor or a factory. */
export function findDefault(subject: Subject, owner: ts.ClassLikeDeclaration): Failure | undefined {
  const { program, files } = subject;
  const checker = program.getTypeChecker();
  const makers = membersOf(subject, owner).map(
    ({ initializer }) => checker.getResolvedSignature(makingOf(initializer)!)?.declaration,
  );
  const parameters = [owner.members.find(ts.isConstructorDeclaration), ...makers]
    .flatMap((maker): readonly ts.Node[] => maker?.parameters ?? [])
    .filter(ts.isParameter);
  const found = parameters.find(
    (parameter) =>
      parameter.questionToken ??
      parameter.initializer ??
      checker
        .getTypeAtLocation(parameter)
        .getProperties()
        .filter(({ declarations }) =>
          declarations?.some((each) => files.includes(each.getSourceFile())),
        )
        .some(({ flags }) => flags & ts.SymbolFlags.Optional),
  );
  const message =
    "A new member can leave out this, or a part of it, and get an answer that nobody chose.";
  return found && { message, span: nameSpanOf(found) };
}
