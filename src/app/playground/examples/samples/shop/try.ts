import { needsPacking, type Order, revenue, Status, subject } from "./generated";

const orders: Order[] = [
  { id: 1001, status: Status.Delivered, total: 40, packedAt: "Monday" },
  { id: 1002, status: Status.Paid, total: 25 },
  { id: 1003, status: Status.Cancelled, total: 60 },
  { id: 1004, status: Status.Refunded, total: 900 },
];

// The books know that #1004 was refunded. The warehouse sends it all the same.
console.log("Revenue:", revenue(orders));
console.log("To ship:", orders.filter(needsPacking).map(subject).join(", "));
