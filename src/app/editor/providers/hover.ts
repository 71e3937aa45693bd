import type { languages } from "../monaco.ts";
import { toRange } from "../ranges.ts";
import { ask } from "./ask.ts";
import { markdown } from "./markdown.ts";

export const hoverProvider: languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await ask(model, "hover", { offset: model.getOffsetAt(position) });
    if (!hover) return undefined;
    return {
      range: toRange(model, hover),
      contents: [
        markdown(`\`\`\`typescript\n${hover.signature}\n\`\`\``),
        markdown(hover.documentation),
      ],
    };
  },
};
