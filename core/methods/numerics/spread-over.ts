/** At most `most` of the values, at even steps. */
export function spreadOver<Value>(values: Value[], most: number): Value[] {
  if (values.length <= most) return values
  return Array.from({ length: most }, (_, i) => values[Math.floor(((i + 0.5) * values.length) / most)])
}
