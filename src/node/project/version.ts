/** The TypeScript that a project has installed, and what that takes for options which are left out. */
import ts from "typescript";
import { OWN_VERSION } from "../../generator/1-load/project.ts";
import { ancestorsOf, readManifest } from "./manifest.ts";

/** As a `Dialect` counts it. Failing an installed one, it is what package.json asks for, or ours. */
export function versionAt(folder: string): number {
  const folders = ancestorsOf(folder);
  const installed = folders.map(
    (each) => readManifest(`${each}/node_modules/typescript`, true)?.version,
  );
  const asked = (each: string): unknown => {
    const manifest = readManifest(each, true);
    return manifest?.devDependencies?.typescript ?? manifest?.dependencies?.typescript;
  };
  const text = installed.find(Boolean) ?? folders.map(asked).find(Boolean);
  const [, major, minor = "0"] = /(\d+)(?:\.(\d+))?/.exec(String(text)) ?? [];
  return major ? Number(major) * 100 + Number(minor) : OWN_VERSION;
}

/** Writes out the defaults that TypeScript 6 has changed. */
export function withDefaultsOf(version: number, given: ts.CompilerOptions): ts.CompilerOptions {
  const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;
  const options = { ...given, configFile: given.configFile };
  if (version >= 600) return options;
  const isNode =
    !!given.module && given.module >= ModuleKind.Node16 && given.module <= ModuleKind.NodeNext;
  const target = given.target ?? (isNode ? ScriptTarget.ES2022 : ScriptTarget.ES5);
  const module =
    given.module ?? (target < ScriptTarget.ES2015 ? ModuleKind.CommonJS : ModuleKind.ES2015);
  const isModern = isNode || module === ModuleKind.Preserve;
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    esModuleInterop: isModern,
    // Where the old default was `classic`, no package would be found, and its types would be lost.
    ...(!isModern && { moduleResolution: ModuleResolutionKind.Node10 }),
    ...(version < 404 && { useUnknownInCatchVariables: false }),
    ...(version < 506 && { strictBuiltinIteratorReturn: false }),
    ...options,
    target,
    module,
    ignoreDeprecations: "6.0",
  };
}
