import { Permission } from "./generated";

const granted = Permission.Editor.with(Permission.Share).without(Permission.Comment);
console.log(`${granted} is stored as ${granted.value}, or as the id ${granted.toId()}`);
console.log("May write?", granted.has(Permission.Write));
console.log("May review?", granted.has(Permission.Reviewer));

for (const flag of granted) console.log(flag.bit, flag.displayName);

// Bits that no flag has are refused, and never dropped.
console.log(Permission.parse("Read, Delete").value, Permission.tryFromValue(64));
