import { OrderStatus } from "./generated";

for (const status of OrderStatus.values) console.log(status.name, status.value);
