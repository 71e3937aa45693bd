// Enums whose stored order is, and is not, that of memory.

/**
 * @namespace Stored
 * @include efcore
 */
export enum Rising { Low = 1, Mid = 5, High = 9 }

/** @include efcore */
export enum Falling { Low = 9, Mid = 1, High = 5 }

/**
 * @order value
 * @include efcore
 */
export enum Valued { High = 40, Low = 5, Mid = 20 }

/** @include efcore */
export enum Worded { Low = "z", Mid = "a", High = "m" }

/**
 * @open
 * @include efcore
 */
export enum Opened { Low = 1, Mid = 5, High = 9 }

/**
 * @flags
 * @include efcore
 */
export enum Days { Mon = 1, Tue = 2, Wed = 4 }
