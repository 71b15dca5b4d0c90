import type { Tier } from '../../methods/annotation/tier.ts'
import { excerpt, numberIn } from '../label-syntax.ts'
import { msg } from '../../output/message.ts'
import type { WrittenLabels } from './written-labels.ts'

/** As HTK writes a string: in octal whatever would part or quote it, and in quotes if it is empty or a number. */
function htkString(text: string): string {
  const octal = (character: string): string =>
    Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
  const escaped = text.replace(/[\s\p{Cc}\\"']/gu, octal)
  return escaped === '' || numberIn(escaped) !== undefined ? `"${escaped}"` : escaped
}

/** Times in units of 100 ns. A phone with a full-context label is written as that, and a point has no length. */
export function writeHtk({ name, items }: Tier): WrittenLabels {
  const units = (seconds: number): number => Math.round(Math.max(0, seconds) * 1e7)
  const lines = items.map(({ start, end, text, context }) => {
    const isCurrent = context?.includes(`-${text}+`) === true && !/\s/.test(context)
    return `${units(start)} ${units(end)} ${isCurrent ? context : htkString(text)}\n`
  })
  const warnings = items.some(({ start }) => start < 0)
    ? [msg('times before 0 in tier {tier} were written as 0', { tier: excerpt(name) })]
    : []
  return { content: lines.join(''), warnings }
}
