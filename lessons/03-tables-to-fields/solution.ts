export class Plan {
  static readonly Free = new Plan("Free", "Free forever", "One project");
  static readonly Pro = new Plan("Pro", "Professional", "Unlimited projects");
  static readonly Team = new Plan(
    "Team",
    "For teams",
    "Shared projects for up to 20 people",
  );

  private constructor(
    readonly name: string,
    readonly label: string,
    readonly description: string,
  ) {}
}

export function planCard(plan: Plan): string {
  return `${plan.label}: ${plan.description}`;
}

console.log(planCard(Plan.Free));
console.log(planCard(Plan.Pro));
console.log(planCard(Plan.Team));
