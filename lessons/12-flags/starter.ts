export class Permission {
  static readonly Read = new Permission(1 << 0);
  static readonly Write = new Permission(1 << 1);
  // Imagine 29 more here.
  static readonly Billing = new Permission(1 << 31);
  static readonly CloseAccount = new Permission(Permission.Billing.value << 1);

  private constructor(readonly value: number) {}

  with(other: Permission): Permission {
    return new Permission(this.value | other.value);
  }
}

export function has(granted: Permission, wanted: Permission): boolean {
  return (granted.value & wanted.value) === wanted.value;
}

const editor = Permission.Read.with(Permission.Write);

console.log("Can an editor pay?", has(editor, Permission.Billing));
console.log("Close the account?", has(editor, Permission.CloseAccount));
console.log("Billing is stored as", JSON.stringify(Permission.Billing));
