import { fillGaps } from '../../methods/annotation/fill-gaps.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import { excerpt } from '../label-syntax.ts'
import { msg } from '../../output/message.ts'
import { onOneLine, type WrittenLabels } from './written-labels.ts'

/** For display alone, as in the Corpus of Spontaneous Japanese. */
const COLOURS = { interval: 121, point: 115 }

/** An interval is its end, so gaps become empty labels. A comment keeps the tier's name and type for `readXwaves`. */
export function writeXwaves(tier: Tier, recordingName: string): WrittenLabels {
  const { items, warnings } = onOneLine(fillGaps(tier, 0))
  let reached = -Infinity
  const lines = items.map(({ end, text }) =>
    `${(reached = Math.max(reached, end))} ${COLOURS[tier.type]} ${text}`.trim(),
  )
  if (tier.type === 'interval' && items.some(({ start }, index) => start < (items[index - 1]?.end ?? 0) - 1e-6)) {
    warnings.push(
      msg('tier {tier} has intervals that overlap or start before 0; xwaves keeps only their ends', {
        tier: excerpt(tier.name),
      }),
    )
  }
  const header = [
    `signal ${recordingName.replace(/\s+/g, '_')}`,
    'type 0',
    `comment ${tier.type} tier ${JSON.stringify(tier.name)}`,
  ]
  return {
    content: [...header, `color ${COLOURS[tier.type]}`, 'separator ;', 'nfields 1', '#', ...lines, ''].join('\n'),
    warnings,
  }
}
