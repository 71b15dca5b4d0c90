import { X_JTOBI_TONES } from '../../../annotation/derived-tiers.ts'
import { shippedSet } from '../../../annotation/syllables/testing/shipped-sets.ts'
import { typeOfRole, type Item, type TierRole } from '../../../annotation/tier.ts'
import type { ContextUnit, RecordingLabels } from '../../units.ts'

export function recordingOf(items: Partial<Record<TierRole, Item[]>>, set?: string, seconds?: number): RecordingLabels {
  const tiers = (Object.entries(items) as [TierRole, Item[]][]).map(([role, items], id) => ({
    ...{ id, name: role, role, type: typeOfRole(role) ?? 'interval', position: id, hidden: false, items },
    ...{ vocabulary: role === 'tone' ? X_JTOBI_TONES : null, computedFrom: null },
  }))
  seconds ??= Math.max(...tiers.map(({ items }) => items.at(-1)?.end ?? 0))
  return { seconds, tiers, phoneSet: set ? shippedSet(set) : undefined }
}

/** A label's keyed fields, with numbers as numbers. */
export function fieldsOf({ label }: { label: string }): Record<string, string | number> {
  return Object.fromEntries(
    [...label.matchAll(/\/([\w.]+):([^/]*)/g)].map(([, key, value]) => [
      key,
      /^m?\d+$/.test(value) ? Number(value.replace('m', '-')) : value,
    ]),
  )
}

/** Phones of 0.1 s from full-context labels. */
export function phonesOf(contexts: string[]): Item[] {
  return contexts.map((context, index) => {
    return { start: index / 10, end: (index + 1) / 10, text: /-([^+]+)\+/.exec(context)?.[1] ?? '', context }
  })
}

export function japaneseLabel(phone: string, mora: string, utteranceMoras = 4): string {
  return (
    `xx^xx-${phone}+xx=xx/A:${mora}/B:xx-xx_xx/C:02_xx+xx/D:xx+xx_xx/E:xx_xx!xx_xx-xx/F:4_2#0_xx@1_1|1_4` +
    `/G:xx_xx%xx_xx_xx/H:xx_xx/I:1-4@1+1&1-1|1+4/J:xx_xx/K:1+1-${utteranceMoras}`
  )
}

export const namesOf = (units: ContextUnit[]): string => units.map(({ name }) => name).join(' ')
