/** Inputs that every language must refuse, or make the same of. */

export const TEXTS = [
  ...["", "Low", "low", "High", "Old", "Both", "New", "in review", "lo", 'h"é', "l", "mail", "sms"],
  ...["paid", "PAID", "sent", "Status.Held", "Size.Big", "IDLE", "Awaiting payment", "Lowest"],
  ...["Low,High", "Low | High", "Low,", "read, WRITE", "Run programs | 1", "None", "toString"],
  ...["Low | in|out | a | b | x, y", "IN|OUT,Low", "in | Low", "a | b |"],
  ...["0", "1", "01", "+1", " 1", "-1", "-2", "3", "8", "70", "0.5", "0.50", "1e-7", "1E-07"],
  ...["0.000001", "1.5e+21", "100000000000000000000", "0.00001234", "2147483649", "4294967295"],
  ...["5000000000", "9007199254740993", "9223372036854775809", "123456789012345678901234567890"],
  ...[2n ** 70n, 2n ** 100n + 1n, 2n ** 101n].map(String),
];
export const NUMBERS = [
  0,
  1,
  2,
  3,
  5,
  8,
  42,
  70,
  -1,
  -2,
  0.5,
  0.25,
  1e-7,
  1e-6,
  2 ** 31,
  -(2 ** 31),
  5e9,
];
export const OTHERS = [true, {}, [], ["Low"], ["Old", "Low"], ["Both"], ["low"], [1]];
export const IDS = [
  "0",
  "",
  "AQ",
  "AQ==",
  "AR",
  "Aw",
  "CA",
  "AA",
  "AQA",
  "AAE",
  "A Q",
  "-_8",
  "AQAAgA",
];
