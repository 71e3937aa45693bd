import type { Site } from "../../5-analyse/site/site.ts";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import type { Renderer } from "../render/renderer.ts";

/** What writing a part of a class takes. */
export interface Tools {
  readonly site: Site;
  readonly renderer: Renderer;
  readonly reporter: Reporter;
}
