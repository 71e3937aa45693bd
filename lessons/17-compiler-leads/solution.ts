// @filename: channel.ts
export enum Channel {
  Email = "email",
  Sms = "sms",
  Push = "push",
}

/** Reads a saved preference. */
export function readChannel(saved: string): Channel | undefined {
  return Object.values(Channel).find((channel) => channel === saved);
}

// @filename: settings.ts
import { Channel } from "./channel";

const LABELS: Record<Channel, string> = {
  [Channel.Email]: "E-mail",
  [Channel.Sms]: "Text message",
  [Channel.Push]: "Notification",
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
    case Channel.Push:
      return 240;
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
  switch (channel) {
    case Channel.Email:
      return user.email;
    case Channel.Sms:
      return user.phone;
    case Channel.Push:
      return user.device;
  }
}

// @filename: costs.ts
import { Channel } from "./channel";

export function cents(channel: Channel, count: number): number {
  switch (channel) {
    case Channel.Email:
    case Channel.Push:
      return 0;
    case Channel.Sms:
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
