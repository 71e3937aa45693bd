enum Outcome { Stop, Go }
type Step = { title: string; run(): Outcome };
const step: Step = { title: "first", run: () => Outcome.Go };
const isStep = (thing: any): boolean => typeof thing.run === "function";
console.log(isStep(step), `${step.run()}`); // becomes: isStep(step), `${step.run().value}`

class Result {
  outcome: Outcome = Outcome.Stop;
  toString(): string {
    return `result ${this.outcome}`;
  }
}
const results = [new Result()];
console.log(`${results}`); // becomes: console.log(`${results}`)

interface Tagged { outcome: Outcome; [index: number]: string }
const tagged: { outcome: Outcome; 0: string } = { outcome: Outcome.Go, 0: "first" };
const indexed: Tagged = tagged;
console.log(`${indexed.outcome}`); // becomes: indexed.outcome.value
