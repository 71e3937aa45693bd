import { TARGETS, type TargetName } from "../../generator/base/model/targets.ts";
import type { Compilation } from "../../node/compile.ts";
import { didYouMean } from "../../text/suggestion.ts";
import { UsageError } from "../errors.ts";
import { unchanged } from "./imported.ts";

export interface Target {
  readonly name: string;
  /** The name of an input's output within the folder given as `--out`. */
  outputName(inputName: string): string;
  /** `input` and `output` are paths, or `undefined` for the standard streams. */
  compile(
    source: string,
    input: string | undefined,
    output: string | undefined,
  ): Promise<Compilation>;
}

const typescript: Target = {
  name: "typescript",
  outputName(inputName) {
    // A class cannot live in a declaration file.
    const name = inputName.replace(/\.d(\.[cm]?ts)$/, "$1");
    return /\.([cm]?ts|tsx)$/.test(name) ? name : `${name.replace(/(?<=.)\.\w+$/, "")}.ts`;
  },
  async compile(source, input, output) {
    const { compileDefinition } = await import("../../node/compile.ts");
    const { moveImports } = await import("./move-imports.ts");
    const { result, ...files } = compileDefinition(source, input, "typescript", output);
    const code = result.code && input && output && moveImports(result.code, input, output);
    return { result: { ...result, code: code ?? result.code }, ...files };
  },
};

/** A target that describes the enums, and so has no imports to move. */
function describing(name: TargetName, extension: string): Target {
  return {
    name,
    outputName: (inputName) => inputName.replace(/(?<=.)(\.d)?\.\w+$/, "") + extension,
    async compile(source, input) {
      const { compileDefinition } = await import("../../node/compile.ts");
      return compileDefinition(source, input, name);
    },
  };
}

/** What an import gives. TypeScript is its own definition. */
const definition: Target = {
  name: "definition",
  outputName: typescript.outputName,
  async compile(source, input, output) {
    const { moveImports } = await import("./move-imports.ts");
    return unchanged(input && output ? moveImports(source, input, output) : source);
  },
};

const CHOICES: readonly Target[] = [
  ...TARGETS.map(({ name, extension }) =>
    name === "typescript" ? typescript : describing(name, extension),
  ),
  definition,
];

export const DEFAULT_TARGET: string = typescript.name;
export const TARGET_NAMES: string = CHOICES.map(({ name }) => name).join(", ");

export function findTarget(name: string): Target {
  const target = CHOICES.find((target) => target.name === name);
  if (target) return target;
  const hint = didYouMean(
    name,
    CHOICES.map((target) => target.name),
  );
  throw new UsageError(`Unknown target "${name}". The targets are: ${TARGET_NAMES}.${hint}`);
}
