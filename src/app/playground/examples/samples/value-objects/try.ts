import { Currency, domainOf, Email, Payment } from "./generated";

const payer = Email.create("  Billing@Example.org ");
console.log(payer.value, domainOf(payer));
console.log(Email.validate("billing"));

const payment = Payment.create({ payer, cents: 1250, currency: Currency.Euro });
const saved = JSON.stringify(payment);
console.log(saved);
console.log("Equal after loading?", Payment.fromJSON(JSON.parse(saved)).equals(payment));

try {
  Payment.fromJSON({ payer: "billing", cents: 1250, currency: "EUR" });
} catch (error) {
  console.log(String(error));
}
