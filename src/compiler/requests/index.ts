import type { Params, RequestKind, Result } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";
import { compare } from "./compare.ts";
import { completionDetails } from "./completion-details.ts";
import { completions } from "./completions.ts";
import { decisions } from "./decisions.ts";
import { declaration } from "./declaration.ts";
import { diagnostics } from "./diagnostics.ts";
import { flagSets } from "./flag-sets.ts";
import { examine } from "./examine.ts";
import { gather } from "./gather.ts";
import { generate } from "./generate.ts";
import { hover } from "./hover.ts";
import { outline } from "./outline.ts";
import { probes } from "./probes.ts";
import { quickFixes } from "./quick-fixes.ts";
import { renameFile } from "./rename-file.ts";
import { signatureHelp } from "./signature-help.ts";
import { stateMachines } from "./state-machines.ts";
import { transpile } from "./transpile.ts";
import { setTag } from "./set-tag.ts";

type Handlers = {
  readonly [Kind in RequestKind]: (
    open: OpenFile,
    params: Params<Kind>,
    onDraft?: (code: string) => void,
  ) => Result<Kind>;
};

export const HANDLERS: Handlers = {
  compare,
  completionDetails,
  completions,
  decisions,
  declaration,
  diagnostics,
  flagSets,
  examine,
  gather,
  generate,
  hover,
  outline,
  probes,
  quickFixes,
  renameFile,
  setTag,
  signatureHelp,
  stateMachines,
  transpile,
};
