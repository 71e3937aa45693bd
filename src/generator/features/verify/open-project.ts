/** Like `openModule`, for several files: one CommonJS module that holds them all. */
import ts from "typescript";
import { contains } from "../../base/syntax/nodes.ts";
import { COMPARABLE_JSX } from "./open-module.ts";
import type { Home } from "./paths.ts";
import { requiredBy, runnable } from "./runnable.ts";

export interface Opening {
  /** By the first name of a path in the plan. */
  readonly homes: ReadonlyMap<string, Home>;
  /** The files to load, in this order. What they import loads with them. */
  readonly entries: readonly string[];
  /** Whether a file that fails as it loads only takes its own names away. */
  readonly isForgiving: boolean;
  resolve(specifier: string, importer: string): string | undefined;
}

export function openProject(texts: ReadonlyMap<string, string>, opening: Opening): string {
  const { homes, entries, isForgiving, resolve } = opening;
  const bodies: string[] = [];
  /** Those with a top-level `await`, each after the ones that it imports. */
  const awaited: string[] = [];
  const seen = new Set<string>();

  function add(path: string): void {
    if (seen.has(path)) return;
    seen.add(path);
    const text = texts.get(path)!;
    const code = path.endsWith(".json") ? `module.exports = ${text};` : compile(path, text);
    for (const each of requiredBy(code)) if (texts.has(each)) add(each);
    const isAsync = awaitsAtTop(code);
    if (isAsync) awaited.push(path);
    bodies.push(
      `[${JSON.stringify(path)}, ${isAsync ? "async " : ""}(exports, require, module) => {{\n${code}\n}}]`,
    );
  }

  function compile(path: string, text: string): string {
    const readers = [...homes]
      .filter(([, { file }]) => file === path)
      .map(([key, { name }]) => `[${JSON.stringify(key)}, () => ${name}]`);
    const targetOf = (specifier: string): string | undefined => {
      const target = resolve(specifier, path);
      return target && texts.has(target) && !/\.d\.[cm]?ts$/.test(target) ? target : undefined;
    };
    const source = {
      text: `${text}\n;__scope.push(${readers.join(", ")});\nexport {};\n`,
      languageVariant: path.endsWith(".tsx") ? ts.LanguageVariant.JSX : ts.LanguageVariant.Standard,
    };
    return runnable(
      source,
      (each) => !targetOf(each),
      COMPARABLE_JSX,
      (each) => targetOf(each)!,
    ).outputText;
  }

  const roots = new Set([...entries, ...Array.from(homes.values(), ({ file }) => file)]);
  for (const path of roots) add(path);
  return `const __scope = (exports.__scope = []);
const __bodies = new Map([${bodies.join(",\n")}]);
const __loaded = new Map();
function __start(path) {
  if (!__loaded.has(path)) {
    const module = { exports: {} };
    __loaded.set(path, module);
    module.done = __bodies.get(path)(module.exports, __require, module);
  }
  return __loaded.get(path);
}
function __require(key) {
  return __bodies.has(key) ? __start(key).exports : require(key);
}
for (const path of ${JSON.stringify([...awaited, ...roots])}) {
  try {
    await __start(path).done;
  } catch (error) {
    if (!${isForgiving}) throw error;
  }
}`;
}

function awaitsAtTop(code: string): boolean {
  if (!code.includes("await")) return false;
  const file = ts.createSourceFile(
    "module.js",
    `${code}\nexport {};`,
    ts.ScriptTarget.Latest,
    true,
  );
  return contains(
    file,
    (node) =>
      (ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword) &&
      !ts.findAncestor(node, ts.isFunctionLike),
  );
}
