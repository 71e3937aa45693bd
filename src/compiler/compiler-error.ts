export type CompilerFailure =
  "too-large" | "timeout" | "cancelled" | "crash" | "unavailable" | "request";

/** Why a request has no answer. The message is written for the user. */
export class CompilerError extends Error {
  override readonly name: string = "CompilerError";
  readonly reason: CompilerFailure;

  constructor(reason: CompilerFailure, message: string) {
    super(message);
    this.reason = reason;
  }
}
