/** A target's emitter is downloaded when its output is first asked for. */
import type { Emitter } from "../generator/6-emit/emitter.ts";
import { emitterFolderOf, type TargetName } from "../generator/base/model/targets.ts";

const LOADERS = import.meta.glob<Emitter>("../generator/6-emit/*/target.ts", { import: "emitter" });

const loaded = new Map<TargetName | undefined, Emitter>();

export async function loadEmitter(target: TargetName | undefined): Promise<void> {
  const folder = emitterFolderOf(target);
  if (folder === undefined || loaded.has(target)) return;
  const emitter = await LOADERS[`../generator/6-emit/${folder}/target.ts`]!().catch(() => {
    throw new Error("This target could not be downloaded. Check the connection, and reload.");
  });
  loaded.set(target, emitter);
}

export function loadedEmitter(target: TargetName | undefined): Emitter | undefined {
  return loaded.get(target);
}
