import { expect, it } from 'vitest'
import { shallowRef } from 'vue'
import { computedByValue } from './computed-by-value.ts'

it('keeps its value while the new one is equal, and takes any that differs', () => {
  const samples = new Float32Array(2)
  const source = shallowRef<unknown>({ times: [1, 2], samples })
  const kept = computedByValue(() => source.value)
  const first = kept.value
  source.value = { times: [1, 2], samples }
  expect(kept.value).toBe(first)
  for (const other of [{ times: [1, 3], samples }, { times: [1, 3], samples: samples.slice() }, { times: [1] }, null]) {
    source.value = other
    expect(kept.value).toBe(other)
  }
})
