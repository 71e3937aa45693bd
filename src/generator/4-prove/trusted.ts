/** The code of others that is known to hand a member back as it was given. */
import type ts from "typescript";
import { isForeign } from "../1-load/import-graph.ts";
import { isAmbient } from "../2-read/members.ts";

/** The language's own containers and functions, and React's state, context and components. */
const FILES =
  /(^|\/)lib\.(es\w+|decorators)[\w.]*\.d\.ts$|\/node_modules\/(@types\/react|preact)\//;

/** These only print their arguments, or hand them to a callback. */
const CALLEES = /^(console\.\w+|(window\.)?(set(Timeout|Interval|Immediate)|queueMicrotask))$/;

/** These are the language's own, but reach properties without their types. */
const REFLECTION =
  /^(Reflect\.\w+|Proxy(\.revocable)?|Object\.(definePropert(y|ies)|create|getOwnPropertyDescriptors?))$/;

/** Whether a declaration describes code that is neither in sight nor trusted. */
export function isOutOfSight(declaration: ts.Node, program: ts.Program): boolean {
  const file = declaration.getSourceFile();
  return isForeign(file, program) ? !FILES.test(file.fileName) : isAmbient(declaration);
}

export function callsOutOfSight(
  callee: string,
  declaration: ts.Node | undefined,
  program: ts.Program,
): boolean {
  if (!declaration || CALLEES.test(callee)) return false;
  const isReflection = REFLECTION.test(callee) && isForeign(declaration.getSourceFile(), program);
  return isReflection || isOutOfSight(declaration, program);
}

/** Whether a type is `any` only because a module or a name was not found. */
export function isUnresolved(type: ts.Type): boolean {
  return /^(error|unresolved)$/.test((type as { intrinsicName?: string }).intrinsicName ?? "");
}
