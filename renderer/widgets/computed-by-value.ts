import { computed, type ComputedRef } from 'vue'

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object

function areEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!isPlain(a) || !isPlain(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && areEqual(a[key], b[key]))
}

/** For small lists and records that are made anew at each edit: what reads one is drawn again only if it differs. */
export function computedByValue<Value>(getter: () => Value): ComputedRef<Value> {
  return computed<Value>((before) => {
    const now = getter()
    return areEqual(before, now) ? (before as Value) : now
  })
}
