import { plainName } from "../text/parts.ts";

/** The folder of a workspace path, with its final slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * The path of one file of a text that holds several: `/playground/definition/src/order.ts` for
 * `/playground/definition.ts`. Offsets in a request about it are those of the file alone.
 */
export function partPath(wholePath: string, name: string): string {
  return `${wholePath.replace(/\.ts$/, "")}/${plainName(name)}`;
}

/** The reverse of `partPath`. Any other path is its own whole. */
export function wholePathOf(path: string): string {
  return path.replace(/^(\/[^/]+\/(?:definition|generated|attempt))\/.*/s, "$1.ts");
}
