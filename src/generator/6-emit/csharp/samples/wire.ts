// One enum for each form that JSON can take.

/**
 * @namespace Wire
 * @json name
 * @include keys, efcore
 */
export enum ByName { Low, High, Old = High, "in review" = 5 }

/**
 * @json code
 * @include keys
 */
export enum ByCode { Low, High }
export const BY_CODE_CODES = { [ByCode.Low]: "lo", [ByCode.High]: 'h"é' };

/**
 * @json rank
 * @include keys
 */
export enum ByRank { Low = "l", High = "h" }
export const rank = { [ByRank.Low]: -1, [ByRank.High]: 70 };

/**
 * @json tag
 * @open
 * @include keys
 */
export enum OpenTag { Low, High }
export const tag = { [OpenTag.Low]: 1, [OpenTag.High]: "lo" };

/**
 * @json level
 * @open
 * @include keys, efcore
 */
export enum OpenLevel { Low = "l", High = "h" }
export const level = { [OpenLevel.Low]: 1, [OpenLevel.High]: 70 };

/**
 * @json name
 * @open
 * @include keys, efcore
 */
export enum OpenName {
  /** @display Lowest */
  Low,
  High,
}

/**
 * @open
 * @include keys, efcore
 */
export enum OpenNumber { Low = 1, High = 70 }

/**
 * @json name
 * @include keys
 */
export enum Many {
  Low, High, Old = High, A = 2, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
  a, b, c, d, e, f,
}

/** @include keys */
export enum Cased { Low, low }

/**
 * @flags
 * @include keys
 */
export enum CasedFlags { Low = 1, low = 2 }

/** @include keys, efcore */
export enum Long { Low = -1, High = 5000000000 }

/** @include keys, efcore */
export enum Ratio { Tiny = 1e-7, Small = 0.000001, Half = 0.5, One = 1, Large = 1e20, Huge = 1.5e21 }

/**
 * @open
 * @include keys
 */
export enum OpenRatio { Half = 0.5 }

/** @include keys, efcore */
export enum Mixed { Number = 1, Text = "lo", Digits = "70", Half = 0.5 }

/**
 * @open
 * @include keys
 */
export enum OpenMixed { Number = 1, Text = "lo" }

/** @include keys, efcore */
export const Big = { Low: -1n, High: 9007199254740993n } as const;
export type Big = (typeof Big)[keyof typeof Big];

/**
 * @open
 * @include keys, efcore
 */
export const Huge = { One: 1n, High: 123456789012345678901234567890n } as const;
export type Huge = (typeof Huge)[keyof typeof Huge];

/**
 * @flags
 * @json name
 * @include keys
 */
export enum NamedFlags { Low = 1, High = 2, Both = Low | High, Old = High }

/**
 * @flags
 * @open
 * @include keys
 */
export enum OpenFlags { Low = 1, High = 2 }

/**
 * @flags
 * @include keys, efcore
 */
export const LongFlags = { Low: 1n, High: 1n << 63n, Bit31: 1n << 31n } as const;

/**
 * @flags
 * @include keys
 */
export const AllFlags = { Low: 1n, High: 1n << 40n, All: ~0n } as const;

/**
 * @flags
 * @open
 * @include keys
 */
export const OpenWide = { Low: 1n, High: 1n << 40n } as const;

/**
 * @flags
 * @include keys
 */
export enum Separated { Low = 1, "in|out" = 2, "a | b" = 4, "x, y" = 8 }
