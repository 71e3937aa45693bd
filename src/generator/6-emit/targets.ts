/** The outputs other than TypeScript. They describe types alone, and not the rest of the file. */
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { Code } from "../base/model/code.ts";
import type { Described } from "../base/model/model.ts";
import type { TargetName } from "../base/model/result.ts";
import { emitCSharp } from "./csharp/file.ts";
import type { OtherType } from "./csharp/other-types.ts";
import { JAVA } from "./java/file.ts";
import { emitFiles } from "./jvm/files.ts";
import { KOTLIN } from "./kotlin/file.ts";
import { emitJsonSchema, emitOpenApi, type NamedSchema } from "./schema/documents.ts";
import { inOneText } from "./typed/output.ts";

/** What a file defines beside its enums. */
interface Others {
  readonly schemas: readonly NamedSchema[];
  readonly types: readonly OtherType[];
}

export interface Target {
  /** One level of indentation. */
  readonly unit: string;
  emit(enums: readonly Described[], reporter: Reporter, others: Others): Code;
}

export const TARGETS: Readonly<Record<Exclude<TargetName, "typescript">, Target>> = {
  csharp: { unit: "    ", emit: emitCSharp },
  kotlin: {
    unit: "    ",
    emit: (enums, reporter) => inOneText(emitFiles(enums, KOTLIN, reporter)),
  },
  java: { unit: "    ", emit: (enums, reporter) => inOneText(emitFiles(enums, JAVA, reporter)) },
  "json-schema": { unit: "  ", emit: (enums, _, { schemas }) => emitJsonSchema(enums, schemas) },
  openapi: { unit: "  ", emit: (enums, _, { schemas }) => emitOpenApi(enums, schemas) },
};
