import { badge, Role } from "./generated";

console.log(Role.values.map((role) => role.label));
console.log(Role.Admin.outranks(Role.Owner));
console.log(badge({ name: "root", role: Role.fromName("Owner") }));
