import type { Severity } from "../model/result.ts";

export interface Entry {
  readonly severity: Severity;
  /** Each `{name}` is filled in where the diagnostic is reported. */
  readonly message: string;
  readonly mend: string;
  /** Its `{reason}` can stand alone, below a line that names the enum and what became of it. */
  readonly isVerdict?: true;
}
