import { Carriers, Express } from "./generated";

console.log(Carriers.names, Carriers.tryFromId(9));
console.log("By air:", Carriers.Air.price(800));

for (const carrier of Carriers.allByRegion("home")) {
  console.log(Carriers.nameOf(carrier), "costs", carrier.price(800));
}
for (const carrier of Carriers.ofType(Express)) {
  console.log(Carriers.nameOf(carrier), "takes", carrier.hours, "hours");
}
