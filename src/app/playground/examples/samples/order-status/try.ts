import { OrderStatus } from "./generated";

for (const status of OrderStatus.values) {
  console.log(status.displayName, "→", status.isFinal() ? "the end" : status.next.join(" or "));
}

const status = OrderStatus.parse("dispatched");
console.log(status, status.canBecome(OrderStatus.Cancelled));
