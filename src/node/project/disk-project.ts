/** The projects of a repository. Each file is read and parsed once, however many programs use it. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { reachedFrom } from "../../generator/1-load/import-graph.ts";
import type { Build, Project } from "../../generator/1-load/project.ts";
import { UNSEEN_CODE, unseenAmong } from "../../generator/1-load/unseen-files.ts";
import { entryPointsOf } from "./entry-points.ts";
import { shownPath } from "./error.ts";
import { ancestorsOf, packageFolderOf } from "./manifest.ts";
import { ParsedFiles } from "./parsed-files.ts";
import { findRepository, type Repository } from "./repository.ts";
import { Resolver } from "./resolver.ts";
import { sourceTextOf, type SourceText } from "./source-text.ts";
import type { Config } from "./tsconfig.ts";

export interface DiskProject extends Project {
  readonly root: string;
  /** All files of the repository, less what is ignored, installed or built. */
  readonly files: readonly string[];
  /** A file as it was when it was read. */
  sourceOf(path: string): SourceText;
}

/** These say where files are and go, which the resolver has seen to. */
const PLACES =
  "configFile configFilePath outDir rootDir declarationDir tsBuildInfoFile paths pathsBasePath baseUrl";

/** `given` is a tsconfig or its folder. Without it, the nearest tsconfig.json is taken. */
export function openProject(given: string | undefined, progress: Project["progress"]): DiskProject {
  const repository = findRepository(given);
  const { root, chosen } = repository;
  const resolver = new Resolver(repository);
  const sources = new Map<string, SourceText>();
  const sourceOf = (path: string): SourceText => {
    if (!sources.has(path)) sources.set(path, sourceTextOf(readFileSync(path)));
    return sources.get(path)!;
  };
  const read = (path: string): string | undefined =>
    ts.sys.fileExists(path) ? sourceOf(path).text : undefined;
  const owns = (path: string): boolean =>
    /\.[cm]?tsx?$/.test(path) && !path.includes("/node_modules/");
  const listed = new Set(chosen.flatMap(({ fileNames }) => fileNames));
  const isChosen = (path: string): boolean =>
    owns(path) && (listed.has(path) || path.startsWith(`${chosen[0]!.folder}/`));

  const configs = concernedConfigs(repository, resolver, isChosen, read);
  const groups = new Map<string, Config[]>();
  for (const config of configs) {
    const entries = Object.entries(config.options).filter(
      ([name]) => !PLACES.split(" ").includes(name),
    );
    const key = JSON.stringify([config.version, entries.sort()]);
    groups.set(key, [...(groups.get(key) ?? []), config]);
  }
  const files = new ParsedFiles(resolver, read, owns);
  const whole = files.programsOf(configs, mergedOptions(configs.length > 0 ? configs : chosen));
  const builds = [...groups.values()].map((group): Build => {
    const programWith = groups.size === 1 ? whole : files.programsOf(group, mergedOptions(group));
    const own = new Set(group.flatMap(({ fileNames }) => fileNames));
    // A file that is imported is compiled along, unless it has a build of its own that stands for it.
    const isBuiltApart = (path: string): boolean => {
      const { options, folder } = resolver.configOf(path);
      const isOtherPackage = group.every(
        (each) => packageFolderOf(each.folder) !== packageFolderOf(folder),
      );
      return !!options.composite || (isOtherPackage && !options.noEmit);
    };
    const has = (path: string, isChanged: boolean): boolean =>
      own.has(path) || !resolver.isListed(path) || (isChanged && !isBuiltApart(path));
    return { programWith, has };
  });

  const referred = new Set(
    repository.configs.concat(chosen).flatMap(({ references }) => references),
  );
  return {
    root,
    files: repository.files,
    programWith: whole,
    builds,
    owns,
    isChosen,
    sourceOf,
    progress,
    shown: shownPath,
    dialectOf: (path) => resolver.configOf(path),
    packageOf: (path) => packageFolderOf(posix.dirname(path)) ?? resolver.configOf(path).folder,
    entryPoints: configs.flatMap((config) => {
      // It is built for others to refer to, and none of them is here.
      const { composite, noEmit } = config.options;
      const isAlone = !repository.isWorkTree && repository.configs.length === 1;
      const isForOthers = composite && !noEmit && !referred.has(config.path) && isAlone;
      return isForOthers ? config.fileNames : entryPointsOf(config);
    }),
    unseenFiles() {
      const seen = new Set(
        whole(new Map())
          .getSourceFiles()
          .map(({ fileName }) => fileName)
          .filter(owns),
      );
      const paths = [...new Set([...repository.files, ...seen])].filter((path) =>
        UNSEEN_CODE.test(path),
      );
      const texts = paths.map((path): [string, string] => [path, read(path) ?? ""]);
      return unseenAmong(
        texts,
        seen,
        (specifier, importer) =>
          resolver.resolve(specifier, importer).resolvedModule?.resolvedFileName,
      );
    },
  };
}

/** The tsconfigs that have a chosen file, or a file that imports one, however indirectly. */
function concernedConfigs(
  { configs }: Repository,
  resolver: Resolver,
  isChosen: (path: string) => boolean,
  read: (path: string) => string | undefined,
): Config[] {
  const concerned = new Set(configs.filter(({ fileNames }) => fileNames.some(isChosen)));
  const imports = new Map<Config, string[]>();
  for (const config of configs.filter((each) => !concerned.has(each))) {
    const reached = reachedFrom(config.fileNames, (path) =>
      isChosen(path) || path.includes("/node_modules/")
        ? []
        : ts
            .preProcessFile(read(path) ?? "", true, true)
            .importedFiles.flatMap(
              ({ fileName }) =>
                resolver.resolve(fileName, path).resolvedModule?.resolvedFileName ?? [],
            ),
    );
    imports.set(config, [...reached]);
  }
  return configs.filter((config) => concerned.has(config) || imports.get(config)!.some(isChosen));
}

/** One set of options under which all the files can be read. The first tsconfig's decide. */
function mergedOptions(configs: readonly Config[]): ts.CompilerOptions {
  const all = configs.map(({ options }) => options);
  const libraries = all.flatMap((each) => each.lib ?? [ts.getDefaultLibFileName(each)]);
  const types = all.flatMap((each) => ts.getAutomaticTypeDirectiveNames(each, ts.sys));
  const merged: ts.CompilerOptions = Object.assign({}, ...all.toReversed());
  if (all.length === 1) return merged;
  const typeRoots = all.flatMap((each) => ts.getEffectiveTypeRoots(each, ts.sys) ?? []);
  // The strictest view of `null` holds for all, since it only makes the rules more careful.
  const strictNullChecks = all.some((each) => each.strictNullChecks ?? each.strict ?? true);
  const packages = configs.flatMap(({ folder }) =>
    ancestorsOf(folder).map((each) => `${each}/node_modules`),
  );
  return {
    ...merged,
    strictNullChecks,
    lib: [...new Set(libraries)],
    types: [...new Set(types)],
    typeRoots: [...new Set([...typeRoots, ...packages])],
  };
}
