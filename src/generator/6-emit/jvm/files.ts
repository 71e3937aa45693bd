/** From a definition's enums to the files of a JVM language. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import type { Described } from "../../base/model/model.ts";
import type { Emitter, OutputFiles } from "../emitter.ts";
import { withOperations } from "../typed/routines.ts";
import { contextsOf, type EnumContext, type SetContext } from "./context.ts";
import { reportGaps, reportRest } from "./gaps.ts";
import type { Language } from "./language.ts";
import { planEnums, type EnumPlan } from "./plan.ts";

export interface Writer extends Language {
  /** What ends a statement. */
  readonly terminator: string;
  /** What stands before the package of a file, given every enum of the definition. */
  opening?(plans: readonly EnumPlan[], context: EnumContext): Code;
  enumClass(context: EnumContext): Code;
  setClass(context: SetContext): Code;
}

interface Draft {
  readonly plan: EnumPlan;
  readonly names: string[];
  readonly imports: Set<string>;
  readonly types: Code[];
}

export function emitterOf(writer: Writer): Emitter {
  return {
    unit: "    ",
    emit(enums, reporter, { rest }) {
      reportRest(rest, writer, reporter);
      if (enums.length === 0) return "// The definition has no enum.\n";
      return { files: filesOf(enums, writer, reporter) };
    },
  };
}

function filesOf(
  enums: readonly Described[],
  writer: Writer,
  reporter: Reporter,
): OutputFiles["files"] {
  const plans = planEnums(withOperations(enums), writer, reporter);
  const contextOf = contextsOf(plans, writer);
  const drafts = new Map<string | undefined, Draft>();
  for (const plan of plans) {
    const add = (name: string, write: (context: EnumContext) => Code): void => {
      const key = writer.hasFileForEachType ? name : plan.package;
      const draft = drafts.get(key) ?? { plan, names: [], imports: new Set(), types: [] };
      drafts.set(key, draft);
      draft.names.push(name);
      draft.types.push(write(contextOf(plan, draft.imports)));
    };
    const { self, set } = plan;
    add(self, writer.enumClass);
    if (set) add(set.self, (context) => writer.setClass({ ...context, set }));
    reportGaps(plan, writer, reporter);
  }
  return [...drafts.values()].map(({ plan, names, imports, types }) => {
    const folder = plan.package?.replaceAll("`", "").replaceAll(".", "/");
    const statement = (text: string): string => text + writer.terminator;
    const code = paragraphs(
      writer.opening?.(plans, contextOf(plan, imports)),
      plan.package && statement(`package ${plan.package}`),
      lines(...[...imports].sort().map((name) => statement(`import ${name}`))),
      ...types,
    );
    return {
      path: `${folder ? `${folder}/` : ""}${names[0]}${writer.extension}`,
      code: [code, "\n"],
    };
  });
}
