export enum Plan {
  Free,
  Pro,
  Team,
}

const PLAN_LABELS: Record<Plan, string> = {
  [Plan.Free]: "Free forever",
  [Plan.Pro]: "Professional",
  [Plan.Team]: "For teams",
};

const PLAN_DESCRIPTIONS: Partial<Record<Plan, string>> = {
  [Plan.Free]: "One project",
  [Plan.Pro]: "Unlimited projects",
};

export function planCard(plan: Plan): string {
  return `${PLAN_LABELS[plan]}: ${PLAN_DESCRIPTIONS[plan]}`;
}

console.log(planCard(Plan.Free));
console.log(planCard(Plan.Pro));
console.log(planCard(Plan.Team));
