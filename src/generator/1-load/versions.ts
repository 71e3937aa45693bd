/** What differs between the versions of TypeScript that a project may have. */
import ts from "typescript";
import { OWN_VERSION } from "./project.ts";

/** As a `Dialect` counts it, from a version or a range in a package.json. Failing that, it is ours. */
export function versionIn(written: unknown): number {
  const [, major, minor = "0"] = /(\d+)(?:\.(\d+))?/.exec(String(written)) ?? [];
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
