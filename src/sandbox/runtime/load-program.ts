import type { StandInScheme } from "../../generator/features/verify/probe.ts";
import type { Program } from "../program.ts";

export type Exports = Record<string, unknown>;

export interface Module {
  exports: Exports;
}

/** Runs a program's entry, and the modules that it requires, and gives the entry's module. */
export async function loadProgram(
  { modules, entry, origins }: Program,
  standInModule: (specifier: string) => Exports,
): Promise<Module> {
  const STAND_IN: StandInScheme = "stand-in:";
  const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
  const withoutExtension = (specifier: string): string => specifier.replace(/\.[jt]s$/, "");
  const sources = new Map(
    Object.entries(modules).map(([specifier, code]) => [withoutExtension(specifier), code]),
  );
  const loaded = new Map<string, Module>();

  function notFound(specifier: string): Error {
    const written = origins ? Object.keys(origins) : [...sources.keys()];
    const others = written.filter((key) => key !== withoutExtension(entry));
    const choices = others.map((key) => JSON.stringify(key)).join(", ");
    const advice = choices
      ? `Only ${choices} can be imported here.`
      : "Nothing can be imported here.";
    return new Error(`Cannot find the module ${JSON.stringify(specifier)}. ${advice}`);
  }

  function execute(specifier: string, module: Module, compile: FunctionConstructor): unknown {
    const key = withoutExtension(specifier);
    const code = sources.get(key);
    if (code === undefined) throw notFound(specifier);
    // describe-error.ts knows the program's stack frames by this address.
    const address = `program:${encodeURIComponent(key)}`;
    const body = compile("exports", "require", "module", `${code}\n//# sourceURL=${address}`);
    loaded.set(key, module);
    return body(module.exports, requireModule, module);
  }

  function requireModule(specifier: string): Exports {
    const key = withoutExtension(specifier);
    const known = loaded.get(key);
    if (known) return known.exports;
    if (specifier.startsWith(STAND_IN)) {
      const exports = standInModule(specifier.slice(STAND_IN.length));
      loaded.set(key, { exports });
      return exports;
    }
    const module: Module = { exports: {} };
    try {
      execute(specifier, module, Function);
    } catch (error) {
      loaded.delete(key);
      throw error;
    }
    return module.exports;
  }

  const module: Module = { exports: {} };
  await execute(entry, module, AsyncFunction);
  return module;
}
