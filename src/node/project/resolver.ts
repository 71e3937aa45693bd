/** Follows each import as its own tsconfig says, but to the source wherever the repository has one. */
import { posix } from "node:path";
import ts from "typescript";
import { sourceOfPackage } from "../../generator/1-load/package-sources.ts";
import { ancestorsOf, readManifest } from "./manifest.ts";
import type { Repository } from "./repository.ts";
import type { Config } from "./tsconfig.ts";

export class Resolver {
  readonly #repository: Repository;
  /** The tsconfig nearest to each file, of those that list it. */
  readonly #owners = new Map<string, Config>();
  readonly #caches = new Map<Config, ts.ModuleResolutionCache>();
  /** The source of each declaration file that a build writes. */
  readonly #sources = new Map<string, string>();
  /** The folder of each package, by its name. */
  readonly #packages = new Map<string, string>();
  readonly #entries = new Map<string, string | undefined>();

  constructor(repository: Repository) {
    this.#repository = repository;
    for (const config of repository.configs) {
      for (const path of config.fileNames) {
        const owner = this.#owners.get(path);
        const isNearer =
          !owner ||
          (path.startsWith(`${config.folder}/`) && config.folder.length > owner.folder.length);
        if (isNearer) this.#owners.set(path, config);
      }
      for (const [output, source] of outputsOf(config)) this.#sources.set(output, source);
    }
    for (const path of repository.files.filter((each) => each.endsWith("/package.json"))) {
      const name = readManifest(posix.dirname(path), true)?.name;
      if (typeof name === "string") this.#packages.set(name, posix.dirname(path));
    }
  }

  isListed(path: string): boolean {
    return this.#owners.has(path);
  }

  /** A file that no tsconfig lists goes by the nearest one above it. */
  configOf(path: string): Config {
    const { configs, chosen } = this.#repository;
    const above = (): Config[] =>
      configs
        .filter(({ folder }) => path.startsWith(`${folder}/`))
        .sort((a, b) => b.folder.length - a.folder.length);
    return this.#owners.get(path) ?? above()[0] ?? configs[0] ?? chosen[0]!;
  }

  resolve(
    specifier: string,
    importer: string,
    mode?: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const config = this.configOf(importer);
    if (!this.#caches.has(config))
      this.#caches.set(
        config,
        ts.createModuleResolutionCache(config.folder, (path) => path, config.options),
      );
    const found = ts.resolveModuleName(
      specifier,
      importer,
      config.options,
      ts.sys,
      this.#caches.get(config),
      undefined,
      mode,
    );
    const path = found.resolvedModule?.resolvedFileName;
    if (path?.includes("/node_modules/") || importer.includes("/node_modules/")) return found;
    const source =
      path && this.#owners.has(path) && !path.endsWith(".d.ts")
        ? path
        : ((path && this.#sources.get(path)) ?? this.#entryOf(specifier) ?? path);
    if (source === undefined) return found;
    const extension = /(\.d)?\.\w+$/.exec(source)![0];
    return {
      resolvedModule: {
        resolvedFileName: source,
        extension,
        resolvedUsingTsExtension: !!found.resolvedModule?.resolvedUsingTsExtension,
      },
    };
  }

  /** Where an import leads, if that is one of some files that are not on disk. */
  resolveAmong(
    added: ReadonlySet<string>,
    specifier: string,
    importer: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined {
    if (added.size === 0 || importer.includes("/node_modules/")) return undefined;
    const host = { fileExists: (path: string) => added.has(path), readFile: () => undefined };
    const { options } = this.configOf(importer);
    const found = ts.resolveModuleName(
      specifier,
      importer,
      options,
      host,
      undefined,
      undefined,
      mode,
    );
    return found.resolvedModule && found;
  }

  #entryOf(specifier: string): string | undefined {
    const [, name = "", inner = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
    const folder = this.#packages.get(name);
    if (folder && !this.#entries.has(specifier))
      this.#entries.set(
        specifier,
        sourceOfPackage(readManifest(folder, true) ?? {}, folder, inner, [...this.#owners.keys()]),
      );
    return this.#entries.get(specifier);
  }
}

function outputsOf({ options, fileNames, folder }: Config): [string, string][] {
  const output = options.declarationDir ?? options.outDir;
  if (!output) return [];
  const sources = fileNames.filter((path) => !/\.d\.[cm]?ts$/.test(path));
  const shared = ancestorsOf(posix.dirname(sources[0] ?? folder)).find((each) =>
    sources.every((path) => path.startsWith(`${each}/`)),
  );
  // Without `rootDir`, it depends on the version whether the output starts at the tsconfig.
  const roots = options.rootDir ? [options.rootDir] : [folder, shared ?? folder];
  return roots.flatMap((root) =>
    sources.map((path): [string, string] => [
      posix.join(output, posix.relative(root, path)).replace(/\.([cm]?)tsx?$/, ".d.$1ts"),
      path,
    ]),
  );
}
