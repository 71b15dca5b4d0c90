/** EAF 3.0, with independent tiers. ELAN counts whole milliseconds from 0, and a tier's annotations cannot overlap. */
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import { excerpt, type ReadTier } from '../label-syntax.ts'
import { withoutOverlaps } from '../textgrid-writer.ts'
import { msg } from '../../output/message.ts'
import { POINT_TYPE } from './elan-reader.ts'
import type { WrittenLabels } from './written-labels.ts'

const INTERVAL_TYPE = 'default-lt'
// eslint-disable-next-line no-control-regex -- XML cannot hold these, even escaped
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\p{Cs}\uFFFE\uFFFF]/gu

const escaped = (text: string): string =>
  text.replace(UNWRITABLE, '\uFFFD').replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)

/** Each lasts at least a millisecond, and starts no earlier than the one before it ends. */
function inMilliseconds(items: Item[]): Item[] {
  let reached = 0
  return items.map(({ start, end, text }) => {
    const from = Math.max(reached, Math.round(1000 * start))
    return { start: from, end: (reached = Math.max(from + 1, Math.round(1000 * end))), text }
  })
}

function uniqueNames(tiers: Tier[]): string[] {
  const taken = new Set<string>()
  return tiers.map(({ name: given }) => {
    const stem = given.trim() || 'tier'
    let name = stem
    for (let count = 2; taken.has(name); count++) name = `${stem} ${count}`
    taken.add(name)
    return name
  })
}

/**
 * @param mediaPath from the EAF file's folder, since an absolute path would give away the user's name and folders. It is
 * not percent-encoded, which ELAN would not decode.
 */
export function writeElan(given: ReadTier[], mediaPath: string, date: Date): WrittenLabels {
  const tiers = given.flatMap((tier) => withoutOverlaps(tier).map((part) => ({ ...part, speaker: tier.speaker })))
  const names = uniqueNames(tiers)
  const warnings = tiers.flatMap(({ name, items }, index) => [
    ...(name === names[index]
      ? []
      : [msg('tier {tier} was written as {name}', { tier: excerpt(name), name: excerpt(names[index]) })]),
    ...(items.some(({ start }) => start < 0)
      ? [msg('times before 0 in tier {tier} were moved to 0', { tier: excerpt(name) })]
      : []),
    ...(items.some(({ text }) => text.search(UNWRITABLE) >= 0)
      ? [msg('control characters in tier {tier} were replaced', { tier: excerpt(name) })]
      : []),
  ])
  const timed = tiers.map(({ items }) => inMilliseconds(items))
  // Independent tiers must not share slots, and ELAN expects the slots in time order.
  const edges = timed.flat().flatMap(({ start, end }) => [start, end])
  const order = [...edges.keys()].sort((a, b) => edges[a] - edges[b])
  const slotOf = new Int32Array(edges.length)
  order.forEach((edge, rank) => (slotOf[edge] = rank + 1))

  let count = 0
  const annotation = ({ text }: Item): string => `        <ANNOTATION>
            <ALIGNABLE_ANNOTATION ANNOTATION_ID="a${++count}" TIME_SLOT_REF1="ts${slotOf[2 * count - 2]}" TIME_SLOT_REF2="ts${slotOf[2 * count - 1]}">
                <ANNOTATION_VALUE>${escaped(text)}</ANNOTATION_VALUE>
            </ALIGNABLE_ANNOTATION>
        </ANNOTATION>`
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<ANNOTATION_DOCUMENT AUTHOR="" DATE="${date.toISOString()}" FORMAT="3.0" VERSION="3.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd">`,
    '    <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">',
    `        <MEDIA_DESCRIPTOR MEDIA_URL="${escaped(mediaPath)}" MIME_TYPE="${/\.wav$/i.test(mediaPath) ? 'audio/x-wav' : 'audio/*'}" RELATIVE_MEDIA_URL="${escaped(mediaPath)}"/>`,
    `        <PROPERTY NAME="lastUsedAnnotationId">${edges.length / 2}</PROPERTY>`,
    '    </HEADER>',
    '    <TIME_ORDER>',
    ...order.map((edge, rank) => `        <TIME_SLOT TIME_SLOT_ID="ts${rank + 1}" TIME_VALUE="${edges[edge]}"/>`),
    '    </TIME_ORDER>',
    ...tiers.flatMap(({ type, speaker }, index) => [
      `    <TIER LINGUISTIC_TYPE_REF="${type === 'point' ? POINT_TYPE : INTERVAL_TYPE}"${speaker ? ` PARTICIPANT="${escaped(speaker)}"` : ''} TIER_ID="${escaped(names[index])}">`,
      ...timed[index].map(annotation),
      '    </TIER>',
    ]),
    ...[INTERVAL_TYPE, POINT_TYPE].map(
      (type) => `    <LINGUISTIC_TYPE GRAPHIC_REFERENCES="false" LINGUISTIC_TYPE_ID="${type}" TIME_ALIGNABLE="true"/>`,
    ),
    '</ANNOTATION_DOCUMENT>\n',
  ]
  return { content: lines.join('\n'), warnings }
}
