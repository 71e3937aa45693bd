/** The class in its frameworks. System.Text.Json is no part: the class always has its converter. */
import { lines, paragraphs } from "../../base/model/code.ts";
import type { PartCode, PartContext } from "./part-context.ts";
import { dapperHandlers } from "./part-dapper.ts";
import { efCore } from "./part-ef-core.ts";
import { enumMemberNames } from "./part-enum-member.ts";
import { messagePackFormatter } from "./part-message-pack.ts";
import { newtonsoftConverter } from "./part-newtonsoft.ts";
import { apiDescriptions } from "./part-open-api.ts";
import { typeConverter } from "./part-type-converter.ts";

/** The `TypeConverter` comes last, since analyzers want what is internal after what is public. */
const PARTS: readonly ((context: PartContext) => PartCode | undefined)[] = [
  apiDescriptions,
  newtonsoftConverter,
  messagePackFormatter,
  enumMemberNames,
  dapperHandlers,
  efCore,
  typeConverter,
];

export function emitParts(context: PartContext): PartCode {
  const parts = PARTS.flatMap((part) => part(context) ?? []);
  return {
    attribute: lines(...parts.map((part) => part.attribute)),
    methods: paragraphs(...parts.map((part) => part.methods)),
    classes: paragraphs(...parts.map((part) => part.classes)),
    privateClasses: paragraphs(...parts.map((part) => part.privateClasses)),
  };
}
