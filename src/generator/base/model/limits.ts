/** The largest definition, or inflated link, that is read. */
export const MAX_SOURCE_BYTES: number = 4 * 1024 * 1024;

/** The most members that one enum may have. */
export const MAX_MEMBERS: number = 20_000;

/** The deepest nesting of code. The compiler takes cubic time to type each part of a long chain. */
export const MAX_DEPTH: number = 500;

/** The highest position that a flag may have. */
export const MAX_BIT: number = 65_535;

/** The most choices that a generated error message lists. */
export const CHOICES_SHOWN: number = 50;

/** The most that the page takes of a project of several files. */
export const MAX_PROJECT_FILES: number = 5_000;
export const MAX_PROJECT_BYTES: number = 32 * 1024 * 1024;
