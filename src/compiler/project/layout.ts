/** What the tsconfig and package.json files of a project say about how its files are compiled. */
import ts from "typescript";
import { offeredSources, sourceOfPackage } from "../../generator/1-load/package-sources.ts";
import type { Dialect } from "../../generator/1-load/project.ts";
import { versionIn, withDefaultsOf } from "../../generator/1-load/versions.ts";
import { isTypeScript } from "../../text/parts.ts";
import { OPTIONS, type Settings } from "../file-set.ts";
import { folderOf } from "../workspace-paths.ts";

type Fields = Readonly<Record<string, unknown>>;

/** The options that decide what is an error. Libraries and module kinds stay the page's own. */
const CHECKS =
  /^(strict\w*|no(Implicit|Unchecked|Unused|Property|Fallthrough)\w+|exactOptionalPropertyTypes|useUnknownInCatchVariables|experimentalDecorators|useDefineForClassFields|isolatedModules|verbatimModuleSyntax|erasableSyntaxOnly)$/;
const TSCONFIG = /\/tsconfig[\w.-]*\.json$/;

export class Layout implements Settings {
  readonly options: ts.CompilerOptions;
  readonly #sources: readonly string[];
  readonly #host: ts.ParseConfigFileHost;
  /** By folder, with its final slash. Deeper folders come first. */
  readonly #configs = new Map<string, ts.CompilerOptions>();
  readonly #manifests = new Map<string, Fields>();
  readonly #resolved = new Map<string, ts.ResolvedModuleWithFailedLookupLocations>();

  /** It holds for as long as the paths, and the texts of the JSON files, stay the same. */
  constructor(texts: ReadonlyMap<string, string>) {
    const paths = [...texts.keys()].sort((a, b) => folderOf(b).length - folderOf(a).length);
    this.#sources = paths.filter(isTypeScript);
    this.#host = {
      fileExists: (path) => texts.has(path),
      readFile: (path) => texts.get(path),
      readDirectory: () => [],
      getCurrentDirectory: () => "/",
      useCaseSensitiveFileNames: true,
      onUnRecoverableConfigFileDiagnostic: () => undefined,
    };
    for (const path of paths.filter((each) => each.endsWith("/package.json"))) {
      const config: unknown = ts.parseConfigFileTextToJson(path, texts.get(path)!).config;
      this.#manifests.set(folderOf(path), (config ?? {}) as Fields);
    }
    // Where tsconfig.json only lists others, as Vite's does, those beside it have the options.
    const rank = (path: string): number => (path.endsWith("/tsconfig.json") ? 0 : 1);
    for (const folder of new Set(paths.filter((each) => TSCONFIG.test(each)).map(folderOf))) {
      const all = paths
        .filter((path) => TSCONFIG.test(path) && folderOf(path) === folder)
        .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
        .map((path) => ts.getParsedCommandLineOfConfigFile(path, undefined, this.#host));
      const used = all[0]?.projectReferences?.length ? all : all.slice(0, 1);
      this.#configs.set(folder, Object.assign({}, ...used.map((each) => each?.options).reverse()));
    }
    const top = [...this.#configs.keys()].at(-1);
    const own = top === undefined ? {} : this.dialectOf(top).options;
    const kept = Object.entries(own).filter(([name]) => CHECKS.test(name));
    // The strictest view of `null` holds for all, since it only makes the rules more careful.
    const isStrict = this.#configs.size > 1 && { strictNullChecks: true };
    this.options = { ...OPTIONS, ...Object.fromEntries(kept), ...isStrict, ...aliasesOf(own) };
  }

  /** Follows an import as the nearest tsconfig says, or to a package of the project. */
  resolve(specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations {
    const key = `${folderOf(importer)}\n${specifier}`;
    if (!this.#resolved.has(key)) {
      const options = { ...OPTIONS, ...aliasesOf(nearest(this.#configs, importer)[0]?.[1] ?? {}) };
      const found = ts.resolveModuleName(specifier, importer, options, this.#host);
      const source = found.resolvedModule ? undefined : this.#sourceOf(specifier);
      const extension = /(\.d)?\.\w+$/.exec(source ?? "")?.[0] ?? "";
      this.#resolved.set(
        key,
        source ? { resolvedModule: { resolvedFileName: source, extension } } : found,
      );
    }
    return this.#resolved.get(key)!;
  }

  pathOf(specifier: string, importer: string): string | undefined {
    return this.resolve(specifier, importer).resolvedModule?.resolvedFileName;
  }

  dialectOf(path: string): Dialect {
    const asked = nearest(this.#manifests, path)
      .flatMap(([, manifest]) => [manifest.devDependencies, manifest.dependencies])
      .map((each) => (each as Fields | undefined)?.typescript);
    const version = versionIn(asked.find(Boolean));
    const options = nearest(this.#configs, path)[0]?.[1];
    return { version, options: options ? withDefaultsOf(version, options) : OPTIONS };
  }

  /** The options that make it an error to write what the oldest target lacks, if that is ES5. */
  oldTarget(): ts.CompilerOptions | undefined {
    const old = [...this.#configs.keys()]
      .map((folder) => this.dialectOf(folder).options)
      .find(({ target }) => target !== undefined && target < ts.ScriptTarget.ES2015);
    return (
      old && {
        target: old.target,
        downlevelIteration: old.downlevelIteration,
        ignoreDeprecations: "6.0",
      }
    );
  }

  packageOf(path: string): string {
    return nearest(this.#manifests, path)[0]?.[0] ?? "";
  }

  entryPoints(): string[] {
    return [...this.#manifests].flatMap(([folder, manifest]) =>
      offeredSources(manifest, folder.slice(0, -1), this.#sources),
    );
  }

  #sourceOf(specifier: string): string | undefined {
    const [, name, inner = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
    const [folder, manifest] = [...this.#manifests].find(([, each]) => each.name === name) ?? [];
    return (
      folder && manifest && sourceOfPackage(manifest, folder.slice(0, -1), inner, this.#sources)
    );
  }
}

function nearest<Value>(byFolder: ReadonlyMap<string, Value>, path: string): [string, Value][] {
  return [...byFolder].filter(([folder]) => path.startsWith(folder));
}

function aliasesOf({ paths, pathsBasePath, baseUrl }: ts.CompilerOptions): ts.CompilerOptions {
  return { ...(paths && { paths, pathsBasePath }), ...(baseUrl && { baseUrl }) };
}
