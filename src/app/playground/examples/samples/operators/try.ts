import { type Additive, Operator } from "./generated";

const sign = (operator: Additive) => operator.apply(0, 1);

for (const operator of Operator.values) {
  const note = operator.isAdditive() ? `sign ${sign(operator)}` : "binds tighter";
  console.log(`6 ${operator.value} 3 = ${operator.apply(6, 3)} (${note})`);
}
