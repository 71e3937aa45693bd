export class Permission {
  static readonly Read = new Permission([0]);
  static readonly Write = new Permission([1]);
  static readonly Billing = new Permission([31]);
  static readonly CloseAccount = new Permission([32]);

  readonly #bits: number[];

  private constructor(bits: number[]) {
    this.#bits = [...new Set(bits)];
  }

  get value() {
    return this.#bits.reduce((sum, bit) => sum + 2n ** BigInt(bit), 0n);
  }

  with = (more: Permission): Permission => new Permission([...this.#bits, ...more.#bits]);
  without = (less: Permission): Permission =>
    new Permission(this.#bits.filter((bit) => !less.#bits.includes(bit)));
  has = (some: Permission): boolean => some.without(this).value === 0n;
  toJSON = () => `${this.value}`;
}
