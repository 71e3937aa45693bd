export enum Permission {
  Read = 1 << 0,
  Write = 1 << 1,
  // Imagine 29 more here.
  Billing = 1 << 31,
  CloseAccount = Billing << 1,
}

export function has(granted: Permission, wanted: Permission): boolean {
  return (granted & wanted) === wanted;
}

const editor = Permission.Read | Permission.Write;

console.log("Can an editor pay?", has(editor, Permission.Billing));
console.log("Close the account?", has(editor, Permission.CloseAccount));
console.log("Billing is stored as", JSON.stringify(Permission.Billing));
