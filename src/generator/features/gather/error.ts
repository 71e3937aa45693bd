/** The request cannot be met. The message says why. */
export class GatherError extends Error {}
