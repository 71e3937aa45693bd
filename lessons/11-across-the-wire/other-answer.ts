export class Status {
  static readonly #byCode = new Map<unknown, Status>();
  static readonly Open = new Status("O");
  static readonly Paid = new Status("P");
  static readonly Shipped = new Status("S");

  private constructor(readonly code: string) {
    Status.#byCode.set(code, this);
  }

  toJSON = () => this.code;

  static fromJSON(value: unknown) {
    if (!Status.#byCode.has(value)) throw new RangeError(`${value} is no status`);
    return Status.#byCode.get(value)!;
  }
}

type Order = { id: number; status: Status };

export const saveOrder = ({ id, status }: Order) => JSON.stringify({ id, status });
export const loadOrder = (json: string): Order =>
  JSON.parse(json, (key, value) => (key === "status" ? Status.fromJSON(value) : value));
