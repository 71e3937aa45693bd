import type { editor, languages } from "../monaco.ts";
import { toOperation } from "../ranges.ts";
import { ask } from "./ask.ts";

/** The models that the generator reads, which get its fixes too. */
export const definitionModels: WeakSet<editor.ITextModel> = new WeakSet();

export const quickFixProvider: languages.CodeActionProvider = {
  async provideCodeActions(model, range, { trigger }) {
    const versionId = model.getVersionId();
    const params = {
      start: model.getOffsetAt(range.getStartPosition()),
      end: model.getOffsetAt(range.getEndPosition()),
      isDefinition: definitionModels.has(model),
    };
    // The light bulb's own request must not displace one that the user made.
    const fixes = await ask(model, "quickFixes", params, `trigger ${trigger}`);
    if (!fixes || model.getVersionId() !== versionId) return undefined;
    const actions = fixes.map(({ title, edits }) => ({
      title,
      kind: "quickfix",
      edit: {
        edits: edits.map((edit) => ({
          resource: model.uri,
          versionId,
          textEdit: toOperation(model, edit),
        })),
      },
    }));
    return { actions, dispose: () => undefined };
  },
};
