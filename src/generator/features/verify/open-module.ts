import ts from "typescript";
import type { Access, Path, ProbePlan } from "./probe.ts";
import { runnable } from "./runnable.ts";

/** An element becomes an array of its tag, properties and children, which can be compared. */
export const COMPARABLE_JSX: ts.CompilerOptions = {
  jsx: ts.JsxEmit.React,
  jsxFactory: "Array.of",
  jsxFragmentFactory: "null",
};

/**
 * Compiles a module to CommonJS with one more export, `__scope`, through which a plan's tasks reach
 * names that the module does not export. Each name is read only when a task asks for it. All
 * that it imports is a stand-in.
 */
export function openModule(
  text: string,
  plan: ProbePlan,
  languageVariant: ts.LanguageVariant = ts.LanguageVariant.Standard,
): string {
  const readers = [...namesIn(plan)].map((name) => `[${JSON.stringify(name)}, () => ${name}]`);
  const opened = `${text}\n;export const __scope = [${readers.join(", ")}];\n`;
  return runnable({ text: opened, languageVariant }, () => true, COMPARABLE_JSX).outputText;
}

/** The names with which the paths of a plan start. */
export function namesIn({ enums, probes, memberTables }: ProbePlan): Set<string> {
  const accesses: Access[] = [
    ...probes.flatMap(({ raw, generated }) => [raw, generated]),
    ...memberTables.flatMap(({ columns }) => columns.map(({ access }) => access)),
  ];
  const paths = [...enums, ...accesses.flatMap(pathsOf)];
  return new Set(paths.map(([name]) => name));
}

function pathsOf(access: Access): Path[] {
  if ("path" in access) return [access.path];
  return "via" in access && access.via ? [access.via] : [];
}
