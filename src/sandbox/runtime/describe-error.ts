import type { Origin } from "../program.ts";

/**
 * An error's name and message, then the places in the program that it passed through. Only a
 * module with an origin gets line numbers: those of compiled code would mislead.
 */
export function describeError(
  error: Error,
  origins: Readonly<Record<string, Origin>> = {},
): string {
  // The language puts two lines before a body that is given to `Function`, and counts from one.
  const FIRST_LINE = 3;

  function placeOf(module: string, line: number, column: number): string | undefined {
    const origin = Object.hasOwn(origins, module) ? origins[module] : undefined;
    const stretches = origin?.lines[line - FIRST_LINE] ?? [];
    const stretch = stretches.filter(([start]) => start < column).at(-1) ?? stretches[0];
    return origin && stretch && `${origin.fileName}:${stretch[1]}`;
  }

  const heading = error.message === "" ? `${error.name}` : `${error.name}: ${error.message}`;
  const frames = String(error.stack ?? "")
    .split("\n")
    .flatMap((frame) => {
      const [, name, address, line, column] =
        /^\s+at (?:async )?(?:(.+) \()?program:([^:]+):(\d+):(\d+)\)?$/.exec(frame) ??
        /^(.*)@program:([^:]+):(\d+):(\d+)$/.exec(frame) ??
        [];
      if (!address) return [];
      const module = decodeURIComponent(address);
      const place = placeOf(module, Number(line), Number(column));
      const isNamed = name && !/(^|\.)(eval|<?anonymous>?)$/.test(name);
      if (place) return [isNamed ? `    at ${name} (${place})` : `    at ${place}`];
      // Where some modules have an origin, the others are the page's own glue.
      return isNamed && Object.keys(origins).length === 0 ? [`    at ${name} (${module})`] : [];
    });
  return [heading, ...frames.filter((frame, index) => frame !== frames[index - 1])].join("\n");
}
