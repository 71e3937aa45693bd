export enum Channel {
  Push = "push",
  Email = "email",
  Sms = "sms",
}

type User = { email: string; phone: string; device: string };
type Facts = { label: string; max: number; field: keyof User; each: number };

const FACTS = {
  email: { label: "E-mail", max: 10_000, field: "email", each: 0 },
  sms: { label: "Text message", max: 160, field: "phone", each: 7 },
  push: { label: "Notification", max: 240, field: "device", each: 0 },
} satisfies Record<`${Channel}`, Facts>;

const known = new Map<string, Channel>(Object.values(Channel).map((each) => [each, each]));

export const readChannel = (saved: string) => known.get(saved);
export const label = (channel: Channel) => FACTS[channel].label;
export const maxLength = (channel: Channel) => FACTS[channel].max;
export const addressOf = (user: User, channel: Channel) => user[FACTS[channel].field];
export const cents = (channel: Channel, count: number) => FACTS[channel].each * count;
