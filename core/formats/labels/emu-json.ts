/** An EMU database's `_annot.json`. Segments and events have times; the items above them take theirs through links. */
import { z } from 'zod'
import { parseDefinition } from '../../methods/annotation/parse-definition.ts'
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import { excerpt, type Labels } from '../label-syntax.ts'
import { msg, type Message } from '../../output/message.ts'

const MOST_LEVELS = 200

const samples = z.number().min(0).max(1e15)
const item = z.object({
  id: z.number(),
  labels: z.array(z.object({ name: z.string(), value: z.string() })).max(MOST_LEVELS),
})
const level = z.object({ name: z.string() })

const schema = z.object({
  annotates: z.string().optional(),
  sampleRate: z.number().min(1),
  levels: z
    .array(
      z.discriminatedUnion('type', [
        level.extend({ type: z.literal('ITEM'), items: z.array(item) }),
        level.extend({
          type: z.literal('SEGMENT'),
          items: z.array(item.extend({ sampleStart: samples, sampleDur: samples })),
        }),
        level.extend({ type: z.literal('EVENT'), items: z.array(item.extend({ samplePoint: samples })) }),
      ]),
    )
    .max(MOST_LEVELS),
  links: z.array(z.object({ fromID: z.number(), toID: z.number() })).default([]),
})

type Span = Pick<Item, 'start' | 'end'>

/** As in emuR, a segment reaches half a sample beyond its first and its last. */
function spanOf(
  entry: z.output<typeof schema>['levels'][number]['items'][number],
  sampleRate: number,
): Span | undefined {
  if ('samplePoint' in entry) return { start: entry.samplePoint / sampleRate, end: entry.samplePoint / sampleRate }
  if (!('sampleStart' in entry)) return undefined
  const [start, end] = [Math.max(0, entry.sampleStart - 0.5), entry.sampleStart + entry.sampleDur + 0.5]
  return { start: start / sampleRate, end: end / sampleRate }
}

/** Widens each item to hold those that it is linked to, a level of the hierarchy at a time. */
function spreadUpwards(spans: Map<number, Span>, links: z.output<typeof schema>['links'], timeless: Set<number>): void {
  for (let round = 0, widened = true; widened && round < MOST_LEVELS; round++) {
    widened = false
    for (const { fromID, toID } of links) {
      const [own, child] = [spans.get(fromID), spans.get(toID)]
      if (!child || !timeless.has(fromID) || (own && own.start <= child.start && own.end >= child.end)) continue
      spans.set(fromID, {
        start: Math.min(child.start, own?.start ?? Infinity),
        end: Math.max(child.end, own?.end ?? 0),
      })
      widened = true
    }
  }
}

export function readEmuJson(text: string): Labels {
  const { annotates, sampleRate, levels, links } = parseDefinition(text, schema)
  const entries = levels.flatMap((of): (typeof of.items)[number][] => of.items)
  const spans = new Map<number, Span>()
  // Events time only the items that no segment does.
  for (const type of ['SEGMENT', 'EVENT']) {
    for (const entry of entries) {
      const span = spanOf(entry, sampleRate)
      if (span && (type === 'EVENT') === 'samplePoint' in entry) spans.set(entry.id, span)
    }
    const timeless = entries.filter((entry) => !spanOf(entry, sampleRate) && !spans.has(entry.id))
    spreadUpwards(spans, links, new Set(timeless.map(({ id }) => id)))
  }

  const warnings: Message[] = []
  const tiers = levels.flatMap(({ name, type, items }) => {
    const untimed = items.filter(({ id }) => !spans.has(id)).length
    if (untimed > 0)
      warnings.push(
        msg('{n} items of level {level} are linked to no time, and were left out', {
          n: untimed,
          level: excerpt(name),
        }),
      )
    const attributes = [...new Set([name, ...items.flatMap(({ labels }) => labels.map((label) => label.name))])]
    if (attributes.length > MOST_LEVELS)
      warnings.push(msg('only {n} attributes of level {level} were read', { n: MOST_LEVELS, level: excerpt(name) }))
    return attributes.slice(0, MOST_LEVELS).map((attribute): Tier => ({
      name: attribute,
      type: type === 'EVENT' ? 'point' : 'interval',
      items: items.flatMap(({ id, labels }) => {
        const span = spans.get(id)
        return span ? { ...span, text: labels.find((label) => label.name === attribute)?.value ?? '' } : []
      }),
    }))
  })
  return { format: 'EMU annotation', tiers, warnings, ...(annotates && { audioName: annotates }) }
}
