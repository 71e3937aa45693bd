import { buildSync } from "esbuild";
import { build, transformWithOxc, type Rolldown } from "vite";
import { generate, type GenerateOptions } from "../index.ts";

/** The minified bundle of a program that uses one export of a definition's output. */
export async function bundled(
  definition: string,
  name: string,
  options?: GenerateOptions,
): Promise<string> {
  const { code } = generate(definition, options);
  const modules: Record<string, string> = {
    "\0entry": `import { ${name} } from "generated"; globalThis.kept = ${name};`,
    "\0generated": (await transformWithOxc(code!, "generated.ts")).code,
  };
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: "silent",
    plugins: [{ name: "modules", resolveId: (id) => `\0${id}`, load: (id) => modules[id] }],
    build: {
      write: false,
      target: "es2022",
      modulePreload: false,
      rolldownOptions: { input: "entry" },
    },
  });
  return (result as Rolldown.RolldownOutput).output[0].code;
}

/** The same from esbuild. */
export function bundledByEsbuild(definition: string, name: string): string {
  const code = generate(definition).code!.replaceAll(/\bexport /g, "");
  const stdin = { contents: `${code}\nglobalThis.kept = ${name};`, loader: "ts" as const };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0]!.text;
}
