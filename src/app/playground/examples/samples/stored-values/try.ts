import { Handling, Shipment } from "./generated";

// The earlier version stored this row for a shipped, fragile parcel.
const row = { shipment: 1, handling: 1 };
console.log(`The parcel is ${Shipment.fromValue(row.shipment)} and ${Handling.fromValue(row.handling)}`);
