import ts from "typescript";
import { FILE_START, type Reporter } from "../base/diagnostics/reporter.ts";
import { MAX_DEPTH } from "../base/model/limits.ts";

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

/** Gives `undefined`, and a diagnostic, where `work` overflows the stack in spite of the limit. */
export function withinStack<T>(reporter: Reporter, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!/call stack|too much recursion/i.test(String(error))) throw error;
    reporter.report("too-deep", FILE_START, {});
    return undefined;
  }
}
