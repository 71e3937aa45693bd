import { HttpStatus } from "./generated";

const status = HttpStatus.fromValue(429);
const advice = status.match(
  { NotFound: () => "check the address", TooManyRequests: () => "try again later" },
  () => "carry on",
);
console.log(`${status.displayName}: ${advice}`);
console.log(HttpStatus.tryFromValue(418));
