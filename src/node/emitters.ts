/** The emitter of every target, at hand at once, since `generate` is synchronous. */
import type { Emitter } from "../generator/6-emit/emitter.ts";
import { emitterFolderOf, TARGET_NAMES, type TargetName } from "../generator/base/model/targets.ts";

type Modules = Record<string, { readonly emitter: Emitter }>;

const pathOf = (folder: string): string => `../generator/6-emit/${folder}/target.ts`;

async function imported(): Promise<Modules> {
  const paths = TARGET_NAMES.flatMap((name) => emitterFolderOf(name) ?? []).map(pathOf);
  const modules = await Promise.all(paths.map((path) => import(/* @vite-ignore */ path)));
  return Object.fromEntries(paths.map((path, at) => [path, modules[at]]));
}

// The build keeps only the first branch, so the package can still be loaded with `require`. The
// second is for sources that run without Vite, as the benchmarks do.
const MODULES: Modules = import.meta.env
  ? import.meta.glob("../generator/6-emit/*/target.ts", { eager: true })
  : await imported();

export function emitterOf(target: TargetName | undefined): Emitter | undefined {
  const folder = emitterFolderOf(target);
  return folder === undefined ? undefined : MODULES[pathOf(folder)]!.emitter;
}
