export class Email {
  private constructor(
    private readonly user: string,
    private readonly host: string,
  ) {}

  static create = (input: string) => {
    const [user, host, ...rest] = input.toLowerCase().trim().split("@");
    if (!user || !host || rest.length > 0) throw new RangeError("Bad address");
    return new Email(user, host);
  };

  get value() {
    return `${this.user}@${this.host}`;
  }

  equals = (other: Email) => this.user === other.user && this.host === other.host;
}

export const subscribe = (list: Email[], email: Email) => [
  ...new Map([...list, email].map((each) => [each.value, each])).values(),
];
