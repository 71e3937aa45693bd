import type ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";

/** A line that a class could not keep the meaning of. */
export interface Obstacle {
  readonly subject: SourceEnum;
  readonly node: ts.Node;
  readonly reason: string;
}
