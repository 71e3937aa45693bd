import type { EnumSummary } from "../base/model/result.ts";
import type { Emitted } from "./emitted.ts";

export function summaryOf(
  { subject, style, additions, infoClass }: Emitted,
  exportPath: readonly string[] | undefined,
): EnumSummary {
  const { name, model, tags } = subject;
  return {
    name,
    span: model.nameSpan,
    style,
    ...(infoClass !== undefined && { infoClass }),
    exportPath,
    memberNames: model.members.map((member) => member.name),
    flagWidth: model.flags?.width,
    fields: additions.fields.map((field) => field.name),
    fieldOrigins: additions.fields.map(({ name, origin, cells }) => ({
      field: name,
      table: origin,
      cell: [...cells.values()].find(({ span }) => span !== model.nameSpan)?.span,
    })),
    guards: additions.groups.map(({ guard }) => guard),
    methods: additions.methods.map(({ name, origin, requiredArguments }) => ({
      name,
      origin,
      requiredArguments,
    })),
    tags: Object.fromEntries(tags.map((tag) => [tag.name, tag.text])),
  };
}
