import ts from "typescript";
import type { Reporter } from "../diagnostics/reporter.ts";
import { MAX_DEPTH } from "../limits.ts";

/** Enums are exempt: a union of a thousand flags is only evaluated, and never typed part by part. */
export function checkDepth(file: ts.SourceFile, reporter: Reporter): void {
  for (const statement of file.statements) {
    let level: ts.Node[] = [statement];
    for (let depth = 0; level.length > 0 && depth < MAX_DEPTH; depth++) {
      const children: ts.Node[] = [];
      for (const node of level) {
        if (!ts.isEnumDeclaration(node)) node.forEachChild((child) => void children.push(child));
      }
      level = children;
    }
    if (level.length > 0) {
      const start = statement.getStart();
      reporter.report("too-deep", { start, end: start }, {});
    }
  }
}
