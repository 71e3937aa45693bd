import { InvoiceStatus } from "./generated";

// Drizzle's customType takes these. TypeORM's @Column takes InvoiceStatus.typeorm.byValue.
const { byValue, byName } = InvoiceStatus.drizzle;
console.log(byValue.dataType(), byValue.toDriver(InvoiceStatus.Paid));
console.log(byName.dataType(), byName.toDriver(InvoiceStatus.Paid));

console.log("Read back:", byValue.fromDriver(3));
try {
  byValue.fromDriver(7);
} catch (error) {
  console.log(String(error));
}
