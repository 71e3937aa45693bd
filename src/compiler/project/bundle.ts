/** Compiles a file that imports from a project, and the files that it needs, for the sandbox. */
import ts from "typescript";
import { requiredBy, runnable } from "../../generator/features/verify/runnable.ts";
import type { Bundle } from "../protocol.ts";
import { refuseSyntaxErrors, RUN_OPTIONS } from "../requests/transpile.ts";
import { sourceLines } from "../source-lines.ts";
import { fileNameOf, folderOf } from "../workspace-paths.ts";
import { isModule, type OpenProject } from "./project-files.ts";

export function bundleOf(project: OpenProject, entry: string): Bundle {
  const { program, layout, parts } = project;
  const paths = new Map<string, string>();
  const keyOf = (path: string): string => {
    const key = `./${path.slice(folderOf(entry).length).replace(/\.tsx?$/, "")}`;
    paths.set(key, path);
    return key;
  };
  const modules: Record<string, string> = {};
  const origins: Bundle["origins"] = {};
  const keys = new Set([keyOf(entry)]);

  function compile(path: string, key: string): string {
    const { file } = project.open(path);
    if (path === project.path) return lazyBarrel(project, project.open(entry).file.text, keyOf);
    if (path.endsWith(".json")) return `module.exports = ${file.text};\n`;
    const fileName = parts.get(path)?.name ?? fileNameOf(path);
    refuseSyntaxErrors(program, file, fileName);
    const targetOf = (written: string): string | undefined => {
      const target = layout.pathOf(written, path);
      return target && (isModule(target) || target.endsWith(".json")) ? target : undefined;
    };
    const { outputText, sourceMapText } = runnable(
      file,
      // The entry is written for the page, so a module that it lacks is an error at once.
      (written) => path !== entry && !targetOf(written),
      RUN_OPTIONS,
      (written) => (targetOf(written) ? keyOf(targetOf(written)!) : written),
    );
    origins[key] = { fileName, lines: sourceLines(sourceMapText!) };
    return outputText.replace(/\/\/# sourceMappingURL=.*$/, "");
  }

  for (const key of keys) {
    modules[key] = compile(paths.get(key)!, key);
    for (const other of requiredBy(modules[key])) if (paths.has(other)) keys.add(other);
  }
  return { modules, entry: keyOf(entry), origins };
}

/** A file runs only once something of it is used, so importing an enum does not start the application. */
function lazyBarrel(project: OpenProject, user: string, keyOf: (path: string) => string): string {
  const checker = project.program.getTypeChecker();
  const barrel = checker.getSymbolAtLocation(project.open(project.path).file);
  const takesAll = /\*\s*as\b|\b(import|require)\s*\(/.test(user);
  const getters = (barrel ? checker.getExportsOfModule(barrel) : []).flatMap((symbol) => {
    const path = symbol.declarations?.[0]?.getSourceFile().fileName;
    const isValue = symbol.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias);
    if (!path || !isModule(path) || !isValue || !(takesAll || user.includes(symbol.name)))
      return [];
    const [name, key] = [symbol.name, keyOf(path)].map((each) => JSON.stringify(each));
    return `Object.defineProperty(exports, ${name}, { enumerable: true, get: () => require(${key})[${name}] });\n`;
  });
  return `Object.defineProperty(exports, "__esModule", { value: true });\n${getters.join("")}`;
}
