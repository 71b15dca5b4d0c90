/** Other ways in which files write X-JToBI labels. */
import type { TierRole } from '../tier.ts'
import { joinedParts, parseTone } from './tones.ts'

/** Simplified X-JToBI writes a whole boundary pitch movement as one point. */
const WHOLE_MOVEMENTS = new Map([
  ['L%H%', ['L%', 'H%']],
  ['L%LH%', ['L%', 'pL', 'LH%']],
  ['L%HL%', ['L%', 'pH', 'HL%']],
  ['L%HLH%', ['L%', 'pH', 'pL', 'HLH%']],
])

function standardTones(text: string): string[] {
  const [, stem = '', marks = ''] = /^(.+?)([x?!]{0,3})$/.exec(text) ?? []
  const parts = WHOLE_MOVEMENTS.get(stem)?.map((part) => part + marks) ?? joinedParts(text)
  return parts.map((part) => {
    const tone = parseTone(part)
    return tone ? tone.base + tone.marks : part
  })
}

/** The one or more labels that `text` stands for on a tier with this role. */
export function standardSpellings(text: string, role: TierRole | undefined): string[] {
  if (role === 'tone') return standardTones(text.trim())
  return role === 'phone' ? text.split(',') : [text]
}

/** Whether the labels show the conventions of CSJ's segment tier, which shares its letters with many phone sets. */
export function hasCsjSegments(labels: string[]): boolean {
  return (
    labels.some((label) => /<(?:cl|pz|uv|sv)>|^#,/.test(label)) ||
    (labels.includes('#') && labels.some((label) => /^(?:[aiueo]H|[kgszcnh]j|N)$/.test(label)))
  )
}
