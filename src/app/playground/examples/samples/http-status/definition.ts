// An `as const` object with a type of the same name is an enum too.

/** The answers that our API gives. */
export const HttpStatus = {
  /** @display OK */
  Ok: 200,
  Created: 201,
  /** @display Not found */
  NotFound: 404,
  /** @display Too many requests */
  TooManyRequests: 429,
} as const;

export type HttpStatus = (typeof HttpStatus)[keyof typeof HttpStatus];
