/** The declaration files that a definition is checked against. Each is parsed once a process. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { isReference } from "../generator/base/syntax/nodes.ts";
import { DEFINITION_OPTIONS } from "../generator/index.ts";

export const DEFAULT_LIBRARY: string = ts
  .getDefaultLibFilePath(DEFINITION_OPTIONS)
  .replaceAll("\\", "/");
const FOLDER = posix.dirname(DEFAULT_LIBRARY);

export const DOM_LIBRARY = "lib.dom.d.ts";

/** Stands in for the DOM library, which takes longer to parse than all the others together. */
export const COMMON_GLOBALS: string = posix.join(FOLDER, "enumsmith-globals.d.ts");
const COMMON_GLOBALS_TEXT = `
declare var console: Record<
  | "assert" | "clear" | "count" | "countReset" | "debug" | "dir" | "dirxml" | "error" | "group"
  | "groupCollapsed" | "groupEnd" | "info" | "log" | "table" | "time" | "timeEnd" | "timeLog"
  | "timeStamp" | "trace" | "warn",
  (...data: any[]) => void
>;
declare function setTimeout(handler: Function, delay?: number, ...data: any[]): number;
declare function setInterval(handler: Function, delay?: number, ...data: any[]): number;
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
`;

const parsed = new Map<string, ts.SourceFile>();
let domGlobals: ReadonlySet<string | undefined> | undefined;

export function isLibrary(path: string): boolean {
  return posix.dirname(path) === FOLDER;
}

export function libraryFile(path: string): ts.SourceFile | undefined {
  let file = parsed.get(path);
  if (!file) {
    const text = path === COMMON_GLOBALS ? COMMON_GLOBALS_TEXT : ts.sys.readFile(path);
    if (text === undefined) return undefined;
    file = ts.createSourceFile(path, text, {
      languageVersion: ts.ScriptTarget.ES2022,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
    parsed.set(path, file);
  }
  return file;
}

/** Whether `file` uses a global that only the DOM library declares. */
export function needsDom(file: ts.SourceFile, checker: ts.TypeChecker): boolean {
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!ts.isIdentifier(node)) {
      node.forEachChild((child) => void pending.push(child));
    } else if (isReference(node) && isDomGlobal(node.text)) {
      if (!checker.resolveName(node.text, node, meaning | ts.SymbolFlags.Alias, false)) return true;
    }
  }
  return false;
}

function isDomGlobal(name: string): boolean {
  domGlobals ??= new Set(
    Array.from(
      readFileSync(posix.join(FOLDER, DOM_LIBRARY), "latin1").matchAll(
        /\n(?:interface|type|declare \w+) (\w+)/g,
      ),
      (match) => match[1],
    ),
  );
  return domGlobals.has(name);
}
