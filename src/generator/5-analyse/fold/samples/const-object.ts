// expect: readonly price: number;
// expect: isPaid(): boolean {
// expect: this !== Plan.Free
// expect: const chosen: Plan = Plan.Pro;
export const Plan = { Free: "free", Pro: "pro" } as const;
/** A plan. */
export type Plan = (typeof Plan)[keyof typeof Plan];
const prices: Record<Plan, number> = { free: 0, pro: 9 };
export const isPaid = (plan: Plan) => plan !== "free";
const chosen: Plan = "pro";
console.log(prices[chosen], isPaid(chosen), Object.values(Plan).map(isPaid), `${chosen}`);
