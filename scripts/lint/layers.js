import { dirname, relative, resolve } from "node:path";

/** An ESLint rule. Its options are a root, and the folders below it in the order that they build on each other. */
export const layers = {
  meta: {
    schema: [{ type: "string" }, { type: "array", items: { type: "string" } }],
    messages: {
      unlisted: "Give the folder {{from}} its place among the layers in eslint.config.js.",
      upwards: "{{from}} comes before {{to}}, and must not import it.",
    },
  },
  create(context) {
    const [root, order] = context.options;
    const folderOf = (path) =>
      relative(resolve(context.cwd, root), dirname(path)).replaceAll("\\", "/") || ".";
    const from = folderOf(context.filename);
    const check = ({ source }) => {
      if (!String(source?.value).startsWith(".")) return;
      const to = folderOf(resolve(dirname(context.filename), source.value));
      if (order.includes(from) && order.indexOf(to) > order.indexOf(from))
        context.report({ node: source, messageId: "upwards", data: { from, to } });
    };
    return {
      Program(node) {
        if (!order.includes(from)) context.report({ node, messageId: "unlisted", data: { from } });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
