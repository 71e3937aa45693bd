export class Plan {
  static readonly Free = new Plan("Free");
  static readonly Pro = new Plan("Pro");
  static readonly Team = new Plan("Team");

  private constructor(readonly name: string) {}
}

const PLAN_LABELS: Record<string, string> = {
  Free: "Free forever",
  Pro: "Professional",
  Team: "For teams",
};

const PLAN_DESCRIPTIONS: Record<string, string> = {
  Free: "One project",
  Pro: "Unlimited projects",
};

export function planCard(plan: Plan): string {
  return `${PLAN_LABELS[plan.name]}: ${PLAN_DESCRIPTIONS[plan.name]}`;
}

console.log(planCard(Plan.Free));
console.log(planCard(Plan.Pro));
console.log(planCard(Plan.Team));
