export class Email {
  readonly #brand = true;

  private constructor(readonly value: string) {
    Object.freeze(this);
  }

  static create(text: string): Email {
    const value = text.trim().toLowerCase();
    if (/^[^@]+@[^@]+$/.test(value)) return new Email(value);
    throw new RangeError(`${JSON.stringify(text)} is not an address`);
  }

  equals(other: Email): boolean {
    return this.value === other.value;
  }
}

export function subscribe(
  list: readonly Email[],
  email: Email,
): readonly Email[] {
  return list.some((each) => each.equals(email)) ? list : [...list, email];
}

let readers: readonly Email[] = [];
for (const text of ["sales@example.org", " Sales@Example.org", "n/a"]) {
  try {
    readers = subscribe(readers, Email.create(text));
  } catch (error) {
    console.log(String(error));
  }
}
console.log(
  "Sending to:",
  readers.map(({ value }) => value),
);
