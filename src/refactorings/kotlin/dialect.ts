import { childOf } from "../../importers/syntax/nodes.ts";
import type { Dialect } from "../jvm/dialect.ts";
import { holds } from "../jvm/program/syntax.ts";
import { branchesOf, literalTypeOf, resultOf, tableOf } from "./branches.ts";
import { KOTLIN } from "./syntax.ts";
import { abstract, fields, forward, method, override } from "./write.ts";

export const KOTLIN_DIALECT: Dialect = {
  syntax: KOTLIN,
  builtIn:
    /^(?:true|false|null|it|break|continue|java|kotlin|Any|Unit|Nothing|String|CharSequence|Char|Boolean|Number|U?(?:Byte|Short|Int|Long)(?:Array|Range)?|Float|Double|Array|Pair|Triple|Regex|Result|Comparable|Comparator|Iterable|Sequence|StringBuilder|Math|System|Throwable|Suppress|OptIn|Deprecated|Throws|(?:Mutable)?(?:List|Set|Map|Collection)|(?:Illegal(?:Argument|State)|UnsupportedOperation|NoSuchElement|Runtime)?Exception|AssertionError|\w+Of|listOfNotNull|empty[A-Z]\w+|build(?:String|List|Set|Map)|to|error|TODO|(?:require|check)(?:NotNull)?|print|println|repeat|with|run|let|also|apply|lazy|runCatching|name|ordinal|(?:low|upp)ercase)$/,
  inherited:
    /^(?:name|ordinal|entries|values|valueOf|compareTo|toString|equals|hashCode|javaClass|declaringJavaClass)$/,
  keywords:
    /^(?:as|class|do|else|for|fun|if|in|interface|is|null|object|package|return|super|this|throw|try|val|var|when|while)$/,
  literals: ["multiline_string_literal"],
  resultOf,
  branchesOf,
  tableOf,
  literalTypeOf,
  takesField: ({ body, node, file }, name) =>
    !childOf(body, "secondary_constructor") &&
    !file.variables.some(
      (each) =>
        each.name === name && each.node.type === "class_parameter" && holds(node, each.node),
    ),
  fixedArguments: () => undefined,
  method,
  abstract,
  override,
  accessor: () => undefined,
  fields,
  forward,
  importLine: ({ path, name }) => {
    const written = path.replace(/(?<=^|\.)(?:in|is|as|fun|object|interface)(?=\.|$)/g, "`$&`");
    return `import ${written}${!name ? ".*" : `.${path}`.endsWith(`.${name}`) ? "" : ` as ${name}`}`;
  },
};
