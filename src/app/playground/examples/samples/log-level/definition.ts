/**
 * How much a logger says. People type these into settings, so any case will do.
 * @ignoreCase
 */
export enum LogLevel {
  /** @deprecated Use Debug. */
  Trace,
  /** @description Detail for people who work on the code. */
  Debug,
  /** @description The normal course of events. */
  Info,
  /**
   * @description Something is odd, but work goes on.
   * @alias warn
   */
  Warning,
  /**
   * @description Something failed.
   * @alias err, fatal
   */
  Error,
}
