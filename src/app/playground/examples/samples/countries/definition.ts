export enum Country { Brazil, France, Germany, Japan }

interface Facts {
  /** @lookup */
  code: string;
  /** @lookup fromPrefix */
  dial: number;
  /** @lookup many */
  currency: string;
}

const FACTS: Record<Country, Facts> = {
  [Country.Brazil]: { code: "BR", dial: 55, currency: "BRL" },
  [Country.France]: { code: "FR", dial: 33, currency: "EUR" },
  [Country.Germany]: { code: "DE", dial: 49, currency: "EUR" },
  [Country.Japan]: { code: "JP", dial: 81, currency: "JPY" },
};

export function phoneNumber(country: Country, local: string): string {
  return `+${FACTS[country].dial} ${local.replace(/^0/, "")}`;
}
