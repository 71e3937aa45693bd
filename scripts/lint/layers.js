import { dirname, relative, resolve } from "node:path";

/**
 * An ESLint rule. Its options are a root, the folders below it in the order that they build on each
 * other, and files of types that any may import. `a/*` stands for the folders in `a` that are not listed.
 */
export const layers = {
  meta: {
    schema: [{ type: "string" }, { type: "array", items: { type: "string" } }, { type: "array" }],
    messages: {
      unlisted: "Give the folder {{from}} its place among the layers in eslint.config.js.",
      upwards: "{{from}} comes before {{to}}, and must not import it.",
    },
  },
  create(context) {
    const [root, order, contracts = []] = context.options;
    const folderOf = (path) => {
      const own = relative(resolve(context.cwd, root), dirname(path)).replaceAll("\\", "/") || ".";
      const any = own.replace(/[^/]+$/, "*");
      return !order.includes(own) && order.includes(any) ? any : own;
    };
    const from = folderOf(context.filename);
    const check = ({ source }) => {
      if (
        !String(source?.value).startsWith(".") ||
        contracts.some((end) => source.value.endsWith(end))
      )
        return;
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
