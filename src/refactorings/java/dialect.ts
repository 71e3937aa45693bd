import type { Dialect } from "../jvm/dialect.ts";
import { branchesOf, literalTypeOf, resultOf, tableOf } from "./branches.ts";
import { JAVA } from "./syntax.ts";
import {
  abstract,
  accessor,
  fields,
  fixedArguments,
  forward,
  method,
  override,
  takesField,
} from "./write.ts";

export const JAVA_DIALECT: Dialect = {
  syntax: JAVA,
  builtIn:
    /^(?:java|javax|var|Object|String|CharSequence|StringBuilder|Character|Boolean|Number|Byte|Short|Integer|Long|Float|Double|Void|Math|System|Thread|Class|Enum|Iterable|Comparable|Runnable|Throwable|Error|AssertionError|Deprecated|SuppressWarnings|(?:Illegal(?:Argument|State)|UnsupportedOperation|NullPointer|NumberFormat|Arithmetic|IndexOutOfBounds|Interrupted|Runtime)?Exception)$/,
  inherited:
    /^(?:name|ordinal|values|valueOf|compareTo|toString|equals|hashCode|clone|finalize|getClass|getDeclaringClass|describeConstable|wait|notify|notifyAll)$/,
  keywords:
    /^(?:abstract|boolean|byte|case|char|class|const|default|double|enum|final|float|import|int|interface|long|native|new|null|package|private|protected|public|return|short|static|super|switch|synchronized|this|transient|void|volatile)$/,
  literals: ["string_literal"],
  resultOf,
  branchesOf,
  tableOf,
  literalTypeOf,
  takesField,
  fixedArguments,
  method,
  abstract,
  override,
  accessor,
  fields,
  forward,
  importLine: ({ path, name, isStatic }) =>
    `import ${isStatic ? "static " : ""}${path}${name ? "" : ".*"};`,
};
