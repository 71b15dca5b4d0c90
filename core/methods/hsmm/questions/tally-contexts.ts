import { htsFieldsOf, OWN_LAYOUTS } from '../contexts/hts-layouts.ts'
import { keyedSlot, splitLabel, type Slot } from '../contexts/label.ts'

/** What a corpus's labels hold for one context. */
export interface Tally {
  /** More than one where the corpus mixes layouts. */
  slots: Slot[]
  /** How many labels have each value, as it is written. */
  counts: Map<string, number>
}

/** One label's values by key, as they are written. */
export function valuesOfLabel(label: string): Map<string, string> {
  const { head, fields } = splitLabel(label)
  const ofHead = htsFieldsOf(head) ?? htsFieldsOf(head, OWN_LAYOUTS) ?? []
  return new Map([
    ...ofHead.flatMap(({ key, value }): [string, string][] => (value === undefined ? [] : [[key, value]])),
    ...fields.map((field) => field.split(':') as [string, string]),
  ])
}

/** By the context's key, in the order first seen. */
export function tallyContexts(labels: readonly string[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>()
  const add = (key: string, slot: Slot, value: string | undefined, count: number): void => {
    const tally = tallies.get(key) ?? { slots: [], counts: new Map<string, number>() }
    tallies.set(key, tally)
    if (!tally.slots.some(({ before, after }) => before === slot.before && after === slot.after)) tally.slots.push(slot)
    if (value !== undefined) tally.counts.set(value, (tally.counts.get(value) ?? 0) + count)
  }

  const keyedCounts = new Map<string, { count: number }>()
  for (const label of labels) {
    const { head, fields } = splitLabel(label)
    for (const { key, slot, value } of htsFieldsOf(head) ?? htsFieldsOf(head, OWN_LAYOUTS) ?? [])
      add(key, slot, value, 1)
    for (const field of fields) {
      const entry = keyedCounts.get(field)
      if (entry) entry.count++
      else keyedCounts.set(field, { count: 1 })
    }
  }
  for (const [field, { count }] of keyedCounts) {
    const [key, value] = field.split(':')
    add(key, keyedSlot(key), value, count)
  }
  return tallies
}
