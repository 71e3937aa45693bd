import type { Edit as TextEdit } from "../editing/draft.ts";

export interface Edit extends TextEdit {
  /** The namespaces that it needs. */
  readonly usings?: readonly string[];
}
