import { OrderStatus } from "./generated";

const status = OrderStatus.parse("dispatched");
console.log(status, status.displayName);
console.log(JSON.stringify({ status }));

for (const { name, displayName } of OrderStatus.values) {
  console.log(`${name}: ${displayName}`);
}
