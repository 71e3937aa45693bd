/** What the `outline` request answers. This file loads no compiler. */
import type { Diagnostic, Span } from "../generator/base/model/result.ts";

export interface Declared {
  /** The name with those of its namespaces or its class, as in `Shop.Size.label`. */
  readonly path: string;
  /** A `sealed class` has a constructor that code outside cannot call. */
  readonly kind: "enum" | "class" | "sealed class" | "variable" | "function" | "member";
  readonly span: Span;
}

export interface Outline {
  readonly declared: readonly Declared[];
  readonly errors: readonly Diagnostic[];
  readonly hasSyntaxError: boolean;
  /** Each `any`, and each comment that silences the compiler. */
  readonly escapes: readonly Span[];
  /** The file as a module for `openObserver`. */
  readonly observable: string;
}
