/** ELAN's EAF. An annotation has two time slots, which need not have times, or else refers to a parent annotation. */
import { AUDIO_EXTENSIONS } from '../../audio/audio-file.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { excerpt, type Labels, type LinkedSound, type ReadTier } from '../label-syntax.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { linePlace } from '../../errors.ts'
import { descendants, numberAttribute, parseXml, refusal, type XmlElement } from './xml.ts'

/** ELAN has no points. A tier of this linguistic type holds each as the start of a short annotation. */
export const POINT_TYPE = 'tonewright-point'

const SECONDS_A_UNIT: Record<string, number | undefined> = { 'PAL-frames': 1 / 25, 'NTSC-frames': 1001 / 30_000 }

type Span = Pick<Item, 'start' | 'end'>

const annotationsOf = (tier: XmlElement): XmlElement[] => descendants(tier, /^(ALIGNABLE|REF)_ANNOTATION$/)

/** A tier's slots without a time share equally the stretch between the timed ones that its annotations chain them to. */
function timeFreeSlots(annotations: XmlElement[], times: Map<string | undefined, number>): void {
  const following = new Map(annotations.map(({ attributes }) => [attributes.TIME_SLOT_REF1, attributes.TIME_SLOT_REF2]))
  for (const [first, second] of following) {
    const start = times.get(first)
    const free = new Set<string>()
    let slot = second
    for (; start !== undefined && slot !== undefined && !times.has(slot) && !free.has(slot); slot = following.get(slot))
      free.add(slot)
    const end = times.get(slot)
    if (start === undefined || end === undefined) continue
    ;[...free].forEach((id, index) => times.set(id, start + ((end - start) * (index + 1)) / (free.size + 1)))
  }
}

/** The children of one annotation, in the order that each one's predecessor gives. */
function inSequence(siblings: XmlElement[]): XmlElement[] {
  const after = new Map(siblings.map((sibling) => [sibling.attributes.PREVIOUS_ANNOTATION, sibling]))
  const chain = new Set<XmlElement>()
  for (let next = after.get(undefined); next && !chain.has(next); next = after.get(next.attributes.ANNOTATION_ID))
    chain.add(next)
  return chain.size === siblings.length ? [...chain] : siblings
}

/** Each tier after its parent. */
function parentsFirst(tiers: XmlElement[]): Set<XmlElement> {
  const childrenOf = Map.groupBy(tiers, ({ attributes }) => attributes.PARENT_REF)
  const ordered = new Set(childrenOf.get(undefined))
  for (const { attributes } of ordered) {
    childrenOf.get(attributes.TIER_ID)?.forEach((child) => ordered.add(child))
    childrenOf.delete(attributes.TIER_ID)
  }
  return new Set([...ordered, ...tiers])
}

/** By tier name. A dependent tier that names no participant has its parent's. */
function participantsOf(tiers: XmlElement[]): Map<string | undefined, string | undefined> {
  const participants = new Map<string | undefined, string | undefined>()
  for (const { attributes } of parentsFirst(tiers)) {
    const inherited = attributes.PARENT_REF && participants.get(attributes.PARENT_REF)
    participants.set(attributes.TIER_ID, attributes.PARTICIPANT?.trim() || inherited)
  }
  return participants
}

function spansOf(tiers: XmlElement[], times: Map<string | undefined, number>): Map<XmlElement, Span> {
  const spans = new Map<XmlElement, Span>()
  const spanOfId = new Map<string | undefined, Span>()
  const place = (annotation: XmlElement, span: Span): void => {
    if (span.end < span.start)
      throw refusal(
        annotation,
        msg('this annotation ends at {end} s, before it starts at {start} s', { end: span.end, start: span.start }),
      )
    spans.set(annotation, span)
    spanOfId.set(annotation.attributes.ANNOTATION_ID, span)
  }
  for (const tier of parentsFirst(tiers)) {
    const { ALIGNABLE_ANNOTATION: aligned = [], REF_ANNOTATION: referring = [] } = Object.groupBy(
      annotationsOf(tier),
      ({ name }) => name,
    )
    timeFreeSlots(aligned, times)
    for (const annotation of aligned) {
      const [start, end] = ['TIME_SLOT_REF1', 'TIME_SLOT_REF2'].map((slot) => times.get(annotation.attributes[slot]))
      if (start !== undefined && end !== undefined) place(annotation, { start, end })
    }
    for (const [parent, siblings] of Map.groupBy(referring, ({ attributes }) => attributes.ANNOTATION_REF)) {
      const span = spanOfId.get(parent)
      if (!span) continue
      const edge = (index: number): number =>
        index === siblings.length ? span.end : span.start + ((span.end - span.start) * index) / siblings.length
      inSequence(siblings).forEach((child, index) => place(child, { start: edge(index), end: edge(index + 1) }))
    }
  }
  return spans
}

/** Sounds come before videos, whose sound may have been saved under their name. */
function soundsOf(root: XmlElement): LinkedSound[] {
  const media = descendants(root, 'MEDIA_DESCRIPTOR').map((element) => {
    const { RELATIVE_MEDIA_URL, MEDIA_URL, MIME_TYPE, TIME_ORIGIN } = element.attributes
    const name = (RELATIVE_MEDIA_URL ?? MEDIA_URL ?? '').split(/[\\/]/).at(-1) ?? ''
    const isSound = MIME_TYPE?.startsWith('audio') || AUDIO_EXTENSIONS.some((it) => name.toLowerCase().endsWith(it))
    return { name, originSeconds: TIME_ORIGIN ? numberAttribute(element, 'TIME_ORIGIN') / 1000 : 0, isSound }
  })
  return media
    .toSorted((a, b) => Number(b.isSound) - Number(a.isSound))
    .map(({ name, originSeconds }) => ({ name, originSeconds }))
}

export function readElan(text: string): Labels {
  const root = parseXml(text)
  const media = soundsOf(root)
  const origin = media.at(0)?.originSeconds ?? 0
  const unit = SECONDS_A_UNIT[descendants(root, 'HEADER').at(0)?.attributes.TIME_UNITS ?? '']
  const times = new Map<string | undefined, number>()
  for (const slot of descendants(root, 'TIME_SLOT')) {
    if (slot.attributes.TIME_VALUE === undefined) continue
    const value = numberAttribute(slot, 'TIME_VALUE')
    times.set(
      slot.attributes.TIME_SLOT_ID ?? '',
      typeof unit === 'number' ? value * unit + origin : (value + Math.round(1000 * origin)) / 1000,
    )
  }

  const elements = descendants(root, 'TIER')
  const spans = spansOf(elements, times)
  const participants = participantsOf(elements)
  const warnings: Message[] = []
  const tiers = elements.map((tier): ReadTier => {
    const name = tier.attributes.TIER_ID ?? ''
    const isPoints = tier.attributes.LINGUISTIC_TYPE_REF === POINT_TYPE
    const annotations = annotationsOf(tier)
    const items = annotations.flatMap((annotation) => {
      const span = spans.get(annotation)
      const text = descendants(annotation, 'ANNOTATION_VALUE').at(0)?.text ?? ''
      return span ? { start: span.start, end: isPoints ? span.start : span.end, text } : []
    })
    const lost = annotations.filter((annotation) => !spans.has(annotation))
    if (lost.length > 0) {
      warnings.push(
        at(
          linePlace(lost[0].line),
          msg('{n} annotations of tier {tier} lead to no time, and were left out', {
            n: lost.length,
            tier: excerpt(name),
          }),
        ),
      )
    }
    items.sort((a, b) => a.start - b.start)
    const speaker = participants.get(name)
    return { name, type: isPoints ? 'point' : 'interval', items, ...(speaker && { speaker }) }
  })
  const audioName = media.at(0)?.name
  return {
    format: 'ELAN',
    tiers,
    warnings,
    ...(audioName && { audioName }),
    ...((origin !== 0 || media.length > 1) && { media }),
  }
}
