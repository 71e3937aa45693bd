/** Every kind of change. Codes are stable. docs/diagnostics.md is made from this. */
export const CHANGES = {
  "table-folded": "A table becomes a field",
  "helper-folded": "A helper becomes a method",
  "table-read": "A read of a table becomes a read of its field",
  "helper-call": "A call of a helper becomes a call of its method",
  "static-use": "What a merged namespace held is reached as a static",
  "enum-object": "The enum object's keys, values or reverse keys are asked for by name",
  "member-type": "A type that names members, or uses them as keys, is written anew",
  "flag-operation": "A bitwise operator or test becomes a method of the flag set",
  comparison: "A comparison, a `switch` or a search keeps its meaning",
  truthiness: "A test still sees a member with a falsy value as false",
  "to-value": "A member gives its plain value",
  "to-member": "A plain value is looked up, or typed as the enum",
  "stated-type": "A type that the compiler inferred is written out",
  "value-object": "A value object is made or read",
} as const;

export type ChangeCode = keyof typeof CHANGES;
