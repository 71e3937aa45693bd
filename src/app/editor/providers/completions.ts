import type { Completion } from "../../../compiler/protocol.ts";
import { languages, Range, type editor } from "../monaco.ts";
import { toOperation } from "../ranges.ts";
import { ask } from "./ask.ts";
import { markdown } from "./markdown.ts";

const Kind = languages.CompletionItemKind;

const ICONS: Readonly<Record<string, languages.CompletionItemKind>> = {
  class: Kind.Class,
  choice: Kind.EnumMember,
  const: Kind.Constant,
  enum: Kind.Enum,
  "enum member": Kind.EnumMember,
  function: Kind.Function,
  getter: Kind.Field,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  "local function": Kind.Function,
  method: Kind.Method,
  module: Kind.Module,
  property: Kind.Field,
  script: Kind.File,
  string: Kind.Value,
  tag: Kind.Keyword,
  type: Kind.Interface,
  "type parameter": Kind.TypeParameter,
};

interface Item extends languages.CompletionItem {
  readonly origin: { model: editor.ITextModel; offset: number; completion: Completion };
}

export const completionProvider: languages.CompletionItemProvider = {
  triggerCharacters: [".", '"', "'", "@", " "],

  async provideCompletionItems(model, position, { triggerCharacter: trigger }) {
    // A space starts only the choices of a tag.
    if (trigger === " " && !model.getLineContent(position.lineNumber).includes("@")) return;
    const offset = model.getOffsetAt(position);
    const wordStart = model.getWordUntilPosition(position).startColumn;
    const completions = await ask(model, "completions", { offset, trigger });

    // The user may have typed on meanwhile, so ranges are counted from where the cursor was.
    const { lineNumber, column } = position;
    const suggestions = (completions ?? []).map((completion): Item => {
      const { name, source, replaces, documentation } = completion;
      return {
        label: { label: name, description: completion.data ? source : undefined },
        kind: ICONS[completion.kind] ?? Kind.Variable,
        insertText: completion.insertText ?? name,
        // Monaco filters by the replaced text, which starts at the dot for `?.name` or `["a b"]`.
        filterText: completion.filterText ?? dottedName(completion),
        sortText: completion.sortText,
        range: new Range(
          lineNumber,
          replaces ? column + replaces.start - offset : wordStart,
          lineNumber,
          replaces ? column + Math.max(0, replaces.end - offset) : column,
        ),
        documentation: documentation === undefined ? undefined : markdown(documentation),
        tags: completion.deprecated ? [languages.CompletionItemTag.Deprecated] : [],
        command: completion.continues
          ? { id: "editor.action.triggerSuggest", title: "Show choices" }
          : undefined,
        origin: { model, offset, completion },
      };
    });
    return { suggestions };
  },

  async resolveCompletionItem(item) {
    const { model, offset, completion } = (item as Item).origin;
    if (completion.documentation !== undefined) return item;
    const { name, source, data } = completion;
    // Monaco asks once for each item, so the request for another item must not displace this one.
    const details = await ask(model, "completionDetails", { offset, name, source, data }, name);
    if (!details) return item;
    return {
      ...item,
      detail: details.signature,
      documentation: markdown(details.documentation),
      additionalTextEdits: details.edits.map((edit) => toOperation(model, edit)),
    };
  },
};

function dottedName({ name, insertText, replaces }: Completion): string {
  return replaces && /^(\?\.|\[)/.test(insertText ?? "") ? `.${name}` : name;
}
