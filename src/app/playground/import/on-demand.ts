/** What the page loads once it sees another language. */
export { generateForeign } from "./generate-foreign.ts";
export { Outcomes } from "./Outcomes.tsx";
export { failureText, read, stopReader } from "./reader.ts";
