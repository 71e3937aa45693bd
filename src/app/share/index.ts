/**
 * Links and drafts. docs/contributing/formats.md describes the formats.
 *
 *     const session = createPlaygroundSession(examples);   // once; [{ id, definition, tryIt }], first is the default
 *     const state = useStore(session, (s) => s.state);     // { definition, tryIt, panel, target }
 *     session.getState().update({ definition });           // on every edit or change of view
 *     session.getState().open({ ...state, definition, tryIt });   // an example or a file; keeps the draft
 *     useStore(session, (s) => s.loadCount);               // grows when the state is replaced from outside
 *     <ShareButton session={session} />
 *     <SessionBanner session={session} />                  // draws nothing when there is nothing to say
 *
 * Another page describes its state in a `StateFormat` and calls `createSession`.
 */
export {
  createPlaygroundSession,
  type PanelTab,
  type PlaygroundExample,
  type PlaygroundState,
} from "./playground-format.ts";
export { createSession, type Session, type SessionState } from "./session.ts";
export { SessionBanner } from "./SessionBanner.tsx";
export { ShareButton } from "./ShareButton.tsx";
export type { StateFormat } from "./state-format.ts";
