import type { Emitter } from "../emitter.ts";
import { emitJsonSchema, emitOpenApi } from "./documents.ts";

export const emitter: Emitter = {
  unit: "  ",
  emit: (enums, _, { target, schemas }) =>
    (target === "openapi" ? emitOpenApi : emitJsonSchema)(enums, schemas),
};
