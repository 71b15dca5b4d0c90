/** At most `size` of the values, evenly spaced and in their order. */
export function evenSample<Value>(values: Value[], size: number): Value[] {
  if (values.length <= size) return values
  return Array.from({ length: size }, (_, index) => values[Math.floor((index * values.length) / size)])
}
