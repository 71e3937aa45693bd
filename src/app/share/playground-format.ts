import { TARGET_NAMES, type TargetName } from "../../generator/base/model/targets.ts";
import { FOREIGN_PART_NAMES } from "../../generator/base/tags/parts.ts";
import { LANGUAGES, type LanguageName } from "../../importers/languages.ts";
import { partsOf } from "../../text/parts.ts";
import { createSession, type Session } from "./session.ts";
import { isRecord, type StateFormat } from "./state-format.ts";

const PANEL_TABS = [
  "try",
  "members",
  "decisions",
  "diagram",
  "changes",
  "verify",
  "compare",
  "problems",
] as const;

export type PanelTab = (typeof PANEL_TABS)[number];

export interface PlaygroundState {
  readonly definition: string;
  readonly tryIt: string;
  readonly panel: PanelTab;
  readonly target: TargetName;
  /** Whether the output has only the parts that are in use. */
  readonly lean: boolean;
  /** The optional parts of other languages, if there are any. */
  readonly include?: readonly string[] | undefined;
  /** What the definition is known to be in, whatever it looks like. */
  readonly language?: LanguageName | undefined;
}

export interface PlaygroundExample {
  /** Short links hold the id, so it never changes. Lower-case letters, digits and hyphens. */
  readonly id: string;
  readonly definition: string;
  readonly tryIt: string;
  /** The output that it opens on, if not TypeScript. */
  readonly target?: TargetName;
}

type View = Pick<PlaygroundState, "panel" | "target">;

const DEFAULT_VIEW: View = { panel: "try", target: "typescript" };

/** A view that this version does not know is no reason to refuse the code. */
function readView(panel: unknown, target: unknown): View {
  return {
    panel: PANEL_TABS.find((known) => known === panel) ?? DEFAULT_VIEW.panel,
    target: TARGET_NAMES.find((known) => known === target) ?? DEFAULT_VIEW.target,
  };
}

function readParts(names: unknown): Pick<PlaygroundState, "include"> {
  const include = FOREIGN_PART_NAMES.filter((name) => Array.isArray(names) && names.includes(name));
  return include.length > 0 ? { include } : {};
}

function readLanguage(name: unknown): Pick<PlaygroundState, "language"> {
  const isKnown = typeof name === "string" && Object.hasOwn(LANGUAGES, name);
  return isKnown ? { language: name as LanguageName } : {};
}

function sameCode(a: Omit<PlaygroundExample, "id">, b: Omit<PlaygroundExample, "id">): boolean {
  return a.definition === b.definition && a.tryIt === b.tryIt;
}

export function playgroundFormat(
  examples: readonly PlaygroundExample[],
): StateFormat<PlaygroundState> {
  const { definition = "", tryIt = "" } = examples[0] ?? {};
  return {
    page: "playground",
    version: 2,
    initial: { definition, tryIt, ...DEFAULT_VIEW, lean: true },
    sameContent: sameCode,
    projectSize: ({ definition }) => (partsOf(definition) ? definition.length : 0),
    read(data, version) {
      if (!isRecord(data)) return undefined;
      const { definition, tryIt } = data;
      if (typeof definition !== "string" || typeof tryIt !== "string") return undefined;
      // Version 1 knew only the whole API.
      const lean = version >= 2 && data.lean === true;
      return {
        definition,
        tryIt,
        ...readView(data.panel, data.target),
        lean,
        ...readParts(data.include),
        ...readLanguage(data.language),
      };
    },
    examples: {
      toParams(state) {
        const example = examples.find((candidate) => sameCode(candidate, state));
        if (!example) return undefined;
        return {
          example: example.id,
          ...(state.panel !== DEFAULT_VIEW.panel && { panel: state.panel }),
          ...(state.target !== (example.target ?? DEFAULT_VIEW.target) && { target: state.target }),
          ...(!state.lean && { lean: "off" }),
          ...(state.include && { include: state.include.join(".") }),
        };
      },
      fromParams(params) {
        const example = examples.find(({ id }) => id === params.get("example"));
        if (!example) return undefined;
        const view = readView(params.get("panel"), params.get("target") ?? example.target);
        const lean = params.get("lean") !== "off";
        return {
          definition: example.definition,
          tryIt: example.tryIt,
          ...view,
          lean,
          ...readParts(params.get("include")?.split(/\W/)),
        };
      },
    },
  };
}

/** The playground's session. A first visit shows the first example. */
export function createPlaygroundSession(
  examples: readonly PlaygroundExample[],
): Session<PlaygroundState> {
  return createSession(playgroundFormat(examples));
}
