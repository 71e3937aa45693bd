import { Size } from "./generated";

// The class is a Standard Schema, so Hono and other libraries take it as it is.
// The Schema tab of the generated code shows its JSON Schema.
const { validate } = Size["~standard"];

console.log(validate(2));
console.log(validate("3")); // A number arrives as text in a URL.
console.log(validate(9));
