/** @valueObject */
export type Email = string;

// These two are found by name, and run for each new Email.
function normalizeEmail(email: Email): Email {
  return email.trim().toLowerCase();
}

function validateEmail(email: Email): string | undefined {
  const isValid = /^[^@\s]+@[^@\s]+$/.test(email);
  return isValid ? undefined : "an address needs one @";
}

export enum Currency {
  Euro = "EUR",
  Dollar = "USD",
}

/** @valueObject */
export interface Payment {
  payer: Email;
  cents: number;
  currency: Currency;
  note?: string;
}

function validatePayment({ cents }: Payment): string | undefined {
  if (!Number.isInteger(cents)) return "cents must be whole";
  return cents > 0 ? undefined : "cents must be above zero";
}

// The rest of the file is rewritten to use the classes.
export function domainOf(email: Email): string {
  return email.slice(email.indexOf("@") + 1);
}
