import type { Emitter } from "../emitter.ts";
import { emitCSharp } from "./file.ts";

export const emitter: Emitter = { unit: "    ", emit: emitCSharp };
