import { readAnnotation, type Annotation } from '../../annotation.ts'
import type { Labels } from '../../label-syntax.ts'

export const read = (content: string | Uint8Array, extension = ''): Annotation =>
  readAnnotation(Buffer.from(content), { extension })

/** Each tier by name, as `start-end text` or `time text` for each item, parted by bars. */
export function sketch({ tiers }: Pick<Labels, 'tiers'>): Record<string, string> {
  return Object.fromEntries(
    tiers.map(({ name, type, items }) => [
      name,
      items.map(({ start, end, text }) => `${type === 'point' ? start : `${start}-${end}`} ${text}`).join('|'),
    ]),
  )
}
