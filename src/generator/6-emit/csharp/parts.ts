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

/** Those with public classes come first, as analyzers want it. */
const PARTS: readonly ((context: PartContext) => PartCode | undefined)[] = [
  apiDescriptions,
  dapperHandlers,
  efCore,
  newtonsoftConverter,
  messagePackFormatter,
  enumMemberNames,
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
