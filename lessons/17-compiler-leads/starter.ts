// @filename: channel.ts
export enum Channel {
  Email = "email",
  Sms = "sms",
}

/** Reads a saved preference. */
export function readChannel(saved: string): Channel | undefined {
  return [Channel.Email, Channel.Sms].find((channel) => channel === saved);
}

// @filename: settings.ts
import { Channel } from "./channel";

const LABELS: Record<Channel, string> = {
  [Channel.Email]: "E-mail",
  [Channel.Sms]: "Text message",
};

export function label(channel: Channel): string {
  return LABELS[channel];
}

// @filename: message.ts
import { Channel } from "./channel";

export function maxLength(channel: Channel): number {
  switch (channel) {
    case Channel.Email:
      return 10_000;
    case Channel.Sms:
      return 160;
  }
}

// @filename: delivery.ts
import { Channel } from "./channel";

export interface User {
  readonly email: string;
  readonly phone: string;
  readonly device: string;
}

export function addressOf(user: User, channel: Channel): string {
  return channel === Channel.Email ? user.email : user.phone;
}

// @filename: costs.ts
import { Channel } from "./channel";

export function cents(channel: Channel, count: number): number {
  switch (channel) {
    case Channel.Email:
      return 0;
    default:
      return 7 * count;
  }
}

// @filename: main.ts
import { Channel, readChannel } from "./channel";
import { cents } from "./costs";
import { addressOf } from "./delivery";
import { label } from "./settings";

const user = { email: "kim@example.org", phone: "555 0100", device: "d-42" };
const channel = readChannel("push") ?? Channel.Email;

console.log("Chose push, gets:", label(channel));
console.log("Sent to:", addressOf(user, channel));
console.log("Cents for 1000:", cents(channel, 1000));
