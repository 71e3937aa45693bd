import type { Radix } from "../readers/numbers.ts";
import chatPermissions from "./samples/chat-permissions.ts?raw";
import discordIntents from "./samples/discord-intents.ts?raw";
import discordPermissions from "./samples/discord-permissions.ts?raw";
import featureSwitches from "./samples/feature-switches.ts?raw";
import fileModes from "./samples/file-modes.ts?raw";
import linuxCapabilities from "./samples/linux-capabilities.ts?raw";
import tcpFlags from "./samples/tcp-flags.ts?raw";
import windowsAttributes from "./samples/windows-attributes.ts?raw";

/** Short links leave out all that an example has. So it may gain flags, and nothing else changes. */
export interface FlagsExample {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** Its flags are those of a real system, and its definition names their source. */
  readonly isPreset?: true;
  readonly definition: string;
  /** In hex, without a prefix. */
  readonly value: string;
  readonly expression: string;
  /** How its numbers are usually written, unless in decimal. */
  readonly radix?: Radix;
}

const withLineFeeds = (text: string): string => text.replaceAll("\r\n", "\n");

/** In the menu's order. A first visit shows the first. */
export const EXAMPLES: readonly [FlagsExample, ...FlagsExample[]] = [
  {
    id: "file-modes",
    title: "Unix file modes",
    description: "0o755 or rwxr-xr-x",
    isPreset: true,
    definition: withLineFeeds(fileModes),
    value: "1ed",
    expression: "(value | GroupWrite) & ~Other",
    radix: 8,
  },
  {
    id: "discord-permissions",
    title: "Discord permissions",
    description: "Of a role or an invite link",
    isPreset: true,
    definition: withLineFeeds(discordPermissions),
    value: "400001cc40",
    expression: "value.has(VIEW_CHANNEL, SEND_MESSAGES)",
  },
  {
    id: "discord-intents",
    title: "Discord gateway intents",
    description: "Which events a bot asks for",
    isPreset: true,
    definition: withLineFeeds(discordIntents),
    value: "8201",
    expression: "value & Privileged",
  },
  {
    id: "linux-capabilities",
    title: "Linux capabilities",
    description: "CapEff in /proc/PID/status",
    isPreset: true,
    definition: withLineFeeds(linuxCapabilities),
    value: "a80425fb",
    expression: "value & ~CAP_NET_RAW",
    radix: 16,
  },
  {
    id: "windows-attributes",
    title: "Windows file attributes",
    description: "What GetFileAttributes returns",
    isPreset: true,
    definition: withLineFeeds(windowsAttributes),
    value: "2022",
    expression: "value.hasAny(HIDDEN, SYSTEM)",
  },
  {
    id: "tcp-flags",
    title: "TCP flags",
    description: "The control bits of a segment",
    isPreset: true,
    definition: withLineFeeds(tcpFlags),
    value: "12",
    expression: "value === (SYN | ACK)",
    radix: 16,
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
