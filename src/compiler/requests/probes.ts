import { deriveProbes } from "../../generator/features/verify/derive-probes.ts";
import { openModule } from "../../generator/features/verify/open-module.ts";
import type { ProbeKit } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";
import { generate } from "./generate.ts";

export function probes(open: OpenFile): ProbeKit {
  const { code, enums } = generate(open);
  if (code === undefined) throw new Error("Fix the definition first. Problems says what is wrong.");
  const plan = deriveProbes(open.program, open.file, enums);
  const compile = (text: string): string => openModule(text, plan, open.file.languageVariant);
  return { plan, raw: compile(open.file.text), generated: compile(code) };
}
