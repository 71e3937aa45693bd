/** Tells a folder's sources from its packages, its build output and all else, by their paths alone. */
import { languageOfFile } from "../../../importers/languages.ts";
import {
  kindsAmong,
  PROJECT_KINDS,
  type ProjectKind,
} from "../../../refactorings/project-kinds.ts";
import { isTypeScript } from "../../../text/parts.ts";

/** A file of the folder. Its path is from there, with forward slashes. */
export interface Found {
  readonly path: string;
  readonly file: Blob;
}

/** Not compiled, but searched for the enums that they use. */
const OTHER_CODE = /\.([cm]?jsx?|vue|svelte|astro|mdx|html|g[jt]s|marko)$/;
const CONFIG = /(^|\/)(package|tsconfig[\w.-]*(\/[\w.-]+)?)\.json$/;
const NEVER_SOURCE = /^(\.(?!storybook$).*|node_modules|bower_components|jspm_packages)$/;
/** Only beside a package.json or at the top, since `src/build` is source. */
const OUTPUT = /^(dist|build|out|coverage|target|storybook-static)$/;

export function isNeverSource(folderName: string): boolean {
  return NEVER_SOURCE.test(folderName);
}

export function isOtherCode(path: string): boolean {
  return OTHER_CODE.test(path);
}

export function isWanted(path: string): boolean {
  return isTypeScript(path) || isOtherCode(path) || CONFIG.test(path);
}

/** Whether a project in any language may have it. */
export function mayBeWanted(path: string): boolean {
  const isOf = (kind: ProjectKind): boolean => isOfKind(path, kind) || kind.solution.test(path);
  return isWanted(path) || PROJECT_KINDS.some(isOf);
}

export function isOfKind(path: string, { language, others }: ProjectKind): boolean {
  return languageOfFile(path) === language || others.test(path);
}

/** A folder with both languages is in the one whose project file lies at its top. */
export function foreignKindOf(paths: readonly string[]): ProjectKind | undefined {
  const top = paths.filter((path) => !path.includes("/"));
  return kindsAmong(paths).find(
    ({ project, solution }) =>
      !paths.some(isTypeScript) ||
      (!top.includes("tsconfig.json") &&
        top.some((name) => project.test(name) || solution.test(name))),
  );
}

/** In order of their paths. `skipped` names the folders of build output that held any code. */
export function chooseFiles(all: readonly Found[]): { chosen: Found[]; skipped: string[] } {
  const foldersOf = (path: string): string[] => path.split("/").slice(0, -1);
  const own = all
    .filter(({ path }) => mayBeWanted(path) && !foldersOf(path).some(isNeverSource))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const kind = foreignKindOf(own.map(({ path }) => path));
  if (kind) {
    const isSource = ({ path }: Found): boolean =>
      isOfKind(path, kind) && !kind.notSource.test(path);
    return { chosen: own.filter(isSource), skipped: [] };
  }

  const candidates = own.filter(({ path }) => isWanted(path));
  const paths = new Set(candidates.map(({ path }) => path));
  const skipped = new Set<string>();
  const isInOutput = (path: string): boolean => {
    let parent = "";
    for (const folder of foldersOf(path)) {
      if (OUTPUT.test(folder) && (parent === "" || paths.has(`${parent}package.json`))) {
        skipped.add(`${parent}${folder}/`);
        return true;
      }
      parent += `${folder}/`;
    }
    return false;
  };
  const isBuilt = (path: string): boolean => {
    const stem = /^(.*)\.(d\.ts|js)$/.exec(path)?.[1];
    return (
      path.endsWith(".min.js") || (!!stem && (paths.has(`${stem}.ts`) || paths.has(`${stem}.tsx`)))
    );
  };
  const chosen = candidates.filter(({ path }) => !isInOutput(path) && !isBuilt(path));
  return { chosen, skipped: [...skipped] };
}
