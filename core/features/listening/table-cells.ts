export const P_VALUE = { decimals: 3, least: 0.001 }
export const SHARE = { unit: '%', factor: 100, decimals: 1 }

/** Six significant digits, which keep a very small p from becoming 0. */
export const figure = (value?: number | null): number => Number(value?.toPrecision(6))
