import { build, transformWithOxc, type Rolldown } from "vite";
import { generate } from "../index.ts";

/** The minified bundle of a program that uses one export of a definition's output. */
export async function bundled(definition: string, name: string): Promise<string> {
  const modules: Record<string, string> = {
    "\0entry": `import { ${name} } from "generated"; globalThis.kept = ${name};`,
    "\0generated": (await transformWithOxc(generate(definition).code!, "generated.ts")).code,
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
