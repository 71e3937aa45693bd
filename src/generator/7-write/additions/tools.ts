import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import type { Renderer } from "../render/renderer.ts";

/** What writing a part of a class takes. */
export interface Tools {
  readonly analysis: Analysis;
  readonly renderer: Renderer;
  readonly reporter: Reporter;
}
