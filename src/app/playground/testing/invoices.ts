/** An enum whose values go to a package, so that its tables and helpers move beside it. */
export const INVOICES = `import { z } from "zod";
export enum Status { Open = "open", Paid = "paid" }
const Invoice = z.object({ status: z.nativeEnum(Status) });
export const LABELS: Record<Status, string> = { [Status.Open]: "To pay", [Status.Paid]: "Settled" };
interface Look { /** @as tint */ color: string; rank: number }
const LOOKS: Record<Status, Look> = {
  [Status.Open]: { color: "red", rank: 1 },
  [Status.Paid]: { color: "green", rank: 2 },
};
export function canRefund(status: Status, days: number): boolean {
  return status === Status.Paid && days < 30;
}
function style(status: Status): string { return "color: " + LOOKS[status].color; }
`;
