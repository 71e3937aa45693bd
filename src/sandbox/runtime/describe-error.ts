/**
 * An error's name and message, then the named functions of the program that it passed through.
 * Line numbers are left out: they count lines of compiled code, which the user never sees.
 */
export function describeError(error: Error): string {
  const heading = error.message === "" ? `${error.name}` : `${error.name}: ${error.message}`;
  const frames = String(error.stack ?? "")
    .split("\n")
    .flatMap((line) => {
      const [, name, module] =
        /^\s+at (?:async )?(.+) \(program:([^:]+):\d+:\d+\)$/.exec(line) ??
        /^(.+)@program:([^:]+):\d+:\d+$/.exec(line) ??
        [];
      if (!name || !module || /(^|\.)(eval|<?anonymous>?)$/.test(name)) return [];
      return [`    at ${name} (${decodeURIComponent(module)})`];
    });
  return [heading, ...frames.filter((frame, index) => frame !== frames[index - 1])].join("\n");
}
