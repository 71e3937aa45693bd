import chatPermissions from "./samples/chat-permissions.ts?raw";
import featureSwitches from "./samples/feature-switches.ts?raw";
import fileModes from "./samples/file-modes.ts?raw";

export interface FlagsExample {
  /** Short links hold the id, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly definition: string;
  /** In hex, without a prefix. */
  readonly value: string;
  readonly expression: string;
}

const withLineFeeds = (text: string): string => text.replaceAll("\r\n", "\n");

/** In the menu's order. A first visit shows the first. */
export const EXAMPLES: readonly [FlagsExample, ...FlagsExample[]] = [
  {
    id: "file-modes",
    title: "Unix file modes",
    description: "Twelve bits that are best read in octal",
    definition: withLineFeeds(fileModes),
    value: "1ed",
    expression: "(value | GroupWrite) & ~Other",
  },
  {
    id: "chat-permissions",
    title: "Chat-server permissions",
    description: "Fifty bits: too many for JavaScript's operators",
    definition: withLineFeeds(chatPermissions),
    value: "10e30ff8ff",
    expression: "Member.with(Moderator).without(BanMembers)",
  },
  {
    id: "feature-switches",
    title: "Feature switches",
    description: "Two hundred bits, numbered for you",
    definition: withLineFeeds(featureSwitches),
    value: "40000000000000000000000010000000020000000200300809",
    expression: "(SearchBeta | FilesSync | HelpPreview) & value",
  },
];
