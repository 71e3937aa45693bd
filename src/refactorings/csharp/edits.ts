import type { Code } from "../../generator/base/model/code.ts";
import type { Span } from "../../generator/base/model/result.ts";

/** New code for a span of a file. Its later lines are indented as the line that the span starts on. */
export interface Edit extends Span {
  readonly code: Code;
  /** The namespaces that it needs. */
  readonly usings?: readonly string[];
}
