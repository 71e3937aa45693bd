type Texts = { label: string; description: string };

export class Plan {
  static readonly Free = new Plan("Free", { label: "Free forever", description: "One project" });
  static readonly Pro = new Plan("Pro", {
    description: "Unlimited projects",
    label: "Professional",
  });
  static readonly Team = new Plan("Team", {
    label: "For teams",
    description: "Shared projects for up to 20 people",
  });

  private constructor(
    readonly name: "Free" | "Pro" | "Team",
    private readonly texts: Texts,
  ) {}

  get label() {
    return this.texts.label;
  }

  get description() {
    return this.texts.description;
  }
}

export const planCard = ({ label, description }: Plan) => [label, description].join(": ");
