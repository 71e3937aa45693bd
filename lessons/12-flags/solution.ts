export class Permission {
  static readonly Read = new Permission(1n << 0n);
  static readonly Write = new Permission(1n << 1n);
  // Imagine 29 more here.
  static readonly Billing = new Permission(1n << 31n);
  static readonly CloseAccount = new Permission(1n << 32n);

  private constructor(readonly value: bigint) {}

  with(other: Permission): Permission {
    return new Permission(this.value | other.value);
  }

  without(other: Permission): Permission {
    return new Permission(this.value & ~other.value);
  }

  has(other: Permission): boolean {
    return (this.value & other.value) === other.value;
  }

  toJSON(): string {
    return this.value.toString();
  }
}

const editor = Permission.Read.with(Permission.Write);

console.log("Can an editor pay?", editor.has(Permission.Billing));
console.log("Close the account?", editor.has(Permission.CloseAccount));
console.log("Billing is stored as", JSON.stringify(Permission.Billing));
