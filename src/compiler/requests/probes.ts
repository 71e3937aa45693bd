import { deriveProbes } from "../../generator/features/verify/derive-probes.ts";
import { openModule } from "../../generator/features/verify/open-module.ts";
import type { Extent, Params, ProbeKit } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";
import { generate } from "./generate.ts";

/** Probes make their sets of flags with these two methods, so a lean class needs them too. */
export function probedExtent({ lean }: Extent): Extent {
  return lean ? { lean, usedBy: "set.with; set.without;" } : {};
}

export function probes(open: OpenFile, params: Params<"probes">): ProbeKit {
  const { code, enums } = generate(open, probedExtent(params));
  if (code === undefined) throw new Error("Fix the definition first. Problems says what is wrong.");
  const plan = deriveProbes(open.program, open.file, enums);
  const compile = (text: string): string => openModule(text, plan, open.file.languageVariant);
  return { plan, raw: compile(open.file.text), generated: compile(code) };
}
