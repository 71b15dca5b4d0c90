/** Round values from `low` to `high`, 1, 2 or 5 times a power of ten apart, and at most about `most` of them. */
export function roundTicks(low: number, high: number, most: number): { values: number[]; decimals: number } {
  const rough = (high - low) / Math.max(1, most)
  if (!(rough > 0)) return { values: [], decimals: 0 }
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  const first = Math.ceil(low / step - 1e-9)
  const values = Array.from(
    { length: Math.floor(high / step + 1e-9) - first + 1 },
    (_, index) => (first + index) * step,
  )
  return { values, decimals: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)) }
}
