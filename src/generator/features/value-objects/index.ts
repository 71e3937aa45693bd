/** `@valueObject`: an alias or an interface becomes a class of which no invalid instance exists. */
import type ts from "typescript";
import type { Knowledge } from "../../5-analyse/site/analysis.ts";
import { jsonCode } from "../../6-emit/schema/json-code.ts";
import type { Emitted } from "../../7-write/emitted.ts";
import type { Tagged } from "../../7-write/tagged.ts";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { print } from "../../base/model/print.ts";
import type { ValueObjectSummary } from "../../base/model/result.ts";
import { extentOf } from "../../base/syntax/comments.ts";
import { checkValueObjects } from "./check.ts";
import { emitValueObject } from "./emit/class.ts";
import { plainType, type ValueContext } from "./emit/context.ts";
import { csharpValueObject } from "./emit/csharp-class.ts";
import { valueSchema } from "./emit/schema.ts";
import { emittedAt, heldEnum, keepNeededParts } from "./held-enums.ts";
import { valueNamingOf, type ValueNaming } from "./naming.ts";
import { findValueObjects } from "./read/declarations.ts";
import { sampleOf } from "./sample.ts";
import { rewriteUses } from "./uses/rewrite-uses.ts";

/** One entry stands for all the file's value objects, since their uses are rewritten together. */
export function readValueObjects(
  file: ts.SourceFile,
  program: ts.Program,
  reporter: Reporter,
): Tagged[] {
  const sources = findValueObjects(file, program, reporter);
  if (sources.length === 0) return [];
  const all = sources.map(({ model }) => model);
  checkValueObjects(all, reporter);

  const namingIn = (site: Knowledge, name: string): ValueNaming =>
    valueNamingOf(sources.find(({ model }) => model.name === name)!.declaration, site.definition);
  const contextsOf = (site: Knowledge, enums: readonly Emitted[]): ValueContext[] =>
    all.map((model) => ({
      model,
      all,
      self: model.name,
      naming: namingIn(site, model.name),
      namingOf: (name) => namingIn(site, name),
      enumAt: (position) => heldEnum(emittedAt(position, enums), site),
    }));

  const tagged: Tagged = {
    rewrite(rewrites, site, warnings) {
      keepNeededParts(all, site);
      const plainTypeOf = (model: ValueContext["model"]): string =>
        plainType(model, namingIn(site, model.name));
      return rewriteUses(sources, plainTypeOf, rewrites, site, warnings);
    },
    apply({ analysis, renderer }, enums) {
      contextsOf(analysis, enums).forEach((context, index) => {
        const extent = extentOf(sources[index]!.declaration);
        const isCrowded = /^[ \t]*\r?\n[ \t]*\S/.test(
          file.text.slice(extent.end, extent.end + 200),
        );
        const code = [emitValueObject(context), isCrowded && "\n"];
        renderer.edit({ ...extent, parent: file, code: () => code });
      });
    },
    declared: all.map(({ name, nameSpan }) => ({ kind: "value object", name, span: nameSpan })),
    schemas: (enums) =>
      all.map((model) => ({
        name: model.name,
        schema: (refer) =>
          valueSchema(model, (item) =>
            refer(item.kind === "enum" ? emittedAt(item.position, enums) : item.name),
          ),
      })),
    csharp: (enums) =>
      all.map((model) =>
        csharpValueObject(model, all, (at) => emittedAt(at, enums), file, program.getTypeChecker()),
      ),
    valueObjects: (site, enums) =>
      contextsOf(site, enums).map((context): ValueObjectSummary => ({
        name: context.self,
        span: context.model.nameSpan,
        exportName: namingIn(site, context.self).exportName,
        sample: print(jsonCode(sampleOf(context.model, context), "typescript")).text,
      })),
  };
  return [tagged];
}
