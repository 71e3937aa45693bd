/** How long one run, or one call on an instance, may take. */
export const TIME_LIMIT_MS: number = 5000;

/** How long the frame and its worker may take to start. It does not count as running time. */
export const START_LIMIT_MS: number = 15_000;

/** The most console entries that one run or call may print. */
export const MAX_OUTPUT_ENTRIES: number = 1000;

/** The most characters that one run or call may print. */
export const MAX_OUTPUT_CHARACTERS: number = 200_000;

/** The longest report of an uncaught error. It is shown even when the output was cut. */
export const MAX_ERROR_CHARACTERS: number = 10_000;
