/**
 * What the page and the compiler's worker say to each other. Offsets are UTF-16 offsets into a
 * file's text after `normalizeText`. This file loads no compiler.
 */
import type { Matrix } from "../decisions/matrix.ts";
import type { GatherParams, GatherPreview } from "../decisions/preview.ts";
import type { FileComparison } from "../generator/features/compare/compare-file.ts";
import type {
  Diagnostic,
  Fix,
  GenerateResult,
  OutputOptions,
  Span,
  TextEdit,
} from "../generator/base/model/result.ts";
import type { ProbePlan } from "../generator/features/verify/probe.ts";
import type { Outline } from "./outline.ts";
import type { Check, Examination } from "./examine/check.ts";
import type { FlagSetKit } from "../generator/features/visualize/flag-set-kit.ts";
import type { StateMachine } from "../generator/features/visualize/state-machine.ts";

export interface PageResult extends GenerateResult {
  /** Set where the text was read as JSX, which no file name says in the page. */
  readonly isJsx?: true;
  /** Set where the text is a repository, which is migrated in place. */
  readonly repository?: { readonly missingPackages: readonly string[] };
}

/** How much of the generated API is written, and in which language. */
export type Extent = OutputOptions;

export interface InFile {
  /** An absolute path in the workspace, such as `/playground/definition.ts`, or see `partPath`. */
  readonly path: string;
}

export interface AtOffset extends InFile {
  readonly offset: number;
}

export interface SetTagParams extends InFile {
  /** The start of the enum's name: `EnumSummary.span.start`. */
  readonly offset: number;
  /** Without the `@`. */
  readonly tag: string;
  /** The text after the tag: `""` for a bare tag, `undefined` to remove the tag. */
  readonly value: string | undefined;
}

/** Every kind of request. Each has a file in `requests/` and a line in `requests/index.ts`. */
export interface Requests {
  /** Runs the generator on a definition. */
  generate: { params: InFile & OutputOptions; result: PageResult };
  /** What the change from the text `earlier` to a definition does to stored values and callers. */
  compare: { params: InFile & { readonly earlier: string }; result: FileComparison };
  /** The places that decide on each enum or union of a definition. */
  decisions: { params: InFile; result: readonly Matrix[] };
  /** What turning the copies of one set into calls of a helper would change. */
  gather: { params: InFile & GatherParams; result: GatherPreview };
  /** The compiler's errors in a file, in order of position. All that is missing is one notice. */
  diagnostics: { params: InFile; result: readonly Diagnostic[] };
  /** The edits that add, change or remove one tag in an enum's doc comment. */
  setTag: { params: SetTagParams; result: readonly TextEdit[] };
  /** The file and the workspace files that it imports, as CommonJS. A syntax error rejects. */
  transpile: { params: InFile; result: Bundle };
  /** What to observe in a definition and its output, and both as code to observe it in. */
  probes: { params: InFile & Pick<Extent, "lean">; result: ProbeKit };
  /** The class of each set of values that are flags, made from its declaration alone. None if generating fails. */
  flagSets: { params: InFile; result: readonly FlagSetKit[] };
  /** The tables and helpers that lead from member to member. No code runs for it. */
  stateMachines: { params: InFile; result: readonly StateMachine[] };
  /** Decides the checks that the compiler can decide, and compiles the others to be run. */
  examine: { params: InFile & { readonly checks: readonly Check[] }; result: Examination };
  /** What a file declares and gets wrong, and the file as code to run a plan against. */
  outline: { params: InFile & { readonly plan: ProbePlan }; result: Outline };
  /** Where the name at an offset is declared, in the text that was asked about. */
  declaration: { params: AtOffset; result: Span | undefined };
  hover: { params: AtOffset; result: Hover | undefined };
  completions: { params: AtOffset & { readonly trigger?: string }; result: readonly Completion[] };
  completionDetails: { params: AtOffset & CompletionKey; result: CompletionDetails | undefined };
  /** The edits that keep the imports of a project right when one of its files gets another name. */
  renameFile: {
    params: InFile & { readonly from: string; readonly to: string };
    result: readonly TextEdit[];
  };
  signatureHelp: { params: AtOffset; result: SignatureHelp | undefined };
  /** The compiler's fixes and our refactors for a span; in a definition, the generator's too. */
  quickFixes: {
    params: InFile & Span & { readonly isDefinition: boolean };
    result: readonly Fix[];
  };
}

export type RequestKind = keyof Requests;
export type Params<Kind extends RequestKind> = Requests[Kind]["params"];
export type Result<Kind extends RequestKind> = Requests[Kind]["result"];

export interface Bundle {
  /** JavaScript by specifier, relative to the entry's folder: `./try`, `./generated`. */
  readonly modules: Record<string, string>;
  readonly entry: string;
  /** Where each compiled module came from, for the line numbers of run-time errors. */
  readonly origins: Record<string, { readonly fileName: string; readonly lines: SourceLines }>;
}

/** For each compiled line, its stretches: a zero-based column and a one-based source line. */
export type SourceLines = [column: number, line: number][][];

export interface ProbeKit {
  readonly plan: ProbePlan;
  /** CommonJS modules for `openObserver` in the sandbox. */
  readonly raw: string;
  readonly generated: string;
}

export interface Hover extends Span {
  /** A declaration, as TypeScript. */
  readonly signature: string;
  /** Markdown. */
  readonly documentation: string;
}

/** Identifies a completion when its details are asked for. */
export interface CompletionKey {
  readonly name: string;
  /** The module that accepting the completion imports from. */
  readonly source?: string;
  /** The compiler's own note on the entry, handed back unread. */
  readonly data?: unknown;
}

export interface Completion extends CompletionKey {
  /** A `ScriptElementKind` of the compiler, or `tag` or `choice`. */
  readonly kind: string;
  readonly sortText: string;
  readonly insertText?: string;
  readonly filterText?: string;
  /** What the completion replaces, where that is not the word at the cursor. */
  readonly replaces?: Span;
  readonly deprecated?: boolean;
  /** Given for tags and choices, which have no further details. */
  readonly documentation?: string;
  /** Whether more completions follow once this one is accepted. */
  readonly continues?: boolean;
}

export interface CompletionDetails {
  readonly signature: string;
  readonly documentation: string;
  /** Further edits, such as an import, to make when the completion is accepted. */
  readonly edits: readonly TextEdit[];
}

export interface Signature {
  readonly label: string;
  readonly documentation: string;
  /** Each span lies within `label`. */
  readonly parameters: readonly (Span & { readonly documentation: string })[];
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

/** `starting` lasts until the worker has loaded; `failed` means that it could not be loaded. */
export type CompilerStatus = "starting" | "ready" | "busy" | "restarting" | "failed";

/** A file's new text, or `undefined` for a file that is gone. */
export type FileChange = readonly [path: string, text: string | undefined];

export interface RequestMessage<Kind extends RequestKind = RequestKind> {
  readonly changes: readonly FileChange[];
  readonly kind: Kind;
  readonly params: Params<Kind>;
}

/** The worker has one request at a time, so an answer needs no id. */
export type WorkerMessage =
  | { readonly type: "ready" }
  /** The request waits for a download, which does not count towards its time limit. */
  | { readonly type: "downloading" }
  | { readonly type: "working" }
  | { readonly type: "progress"; readonly step: string }
  /** Generated code that is still being checked. */
  | { readonly type: "draft"; readonly code: string }
  | { readonly type: "result"; readonly result: unknown }
  | { readonly type: "error"; readonly message: string };
