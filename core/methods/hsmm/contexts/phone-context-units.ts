/** Phone units, with contexts from the user's HTS labels or from whatever tiers there are. */
import { prosodicUnits } from '../../annotation/xjtobi/prosodic-units.ts'
import { middleOf } from '../../annotation/xjtobi/spans.ts'
import { tierTones } from '../tier-tones.ts'
import type { ContextUnit, RecordingLabels } from '../units.ts'
import { phraseShapeFields, phraseToneFields } from './accent-phrase-fields.ts'
import { breathLevels } from './breath-groups.ts'
import { Hierarchy, indexHolding, indexNearest, NONE } from './hierarchy.ts'
import { hasNamedLayout, numberedFields } from './hts-layouts.ts'
import { extendLabel, field, joinLabel, quinHeads } from './label.ts'
import { moraPhrases } from './mora-phrases.ts'
import { phoneSequence } from './phone-sequence.ts'
import { sourceTiers } from './source-tiers.ts'
import { speechFrame } from './speech-frame.ts'
import { stretchFields } from './stretch-fields.ts'
import { phrasesOf, structureFields } from './structure-fields.ts'
import { nearbyToneFields, toneDistanceFields } from './tone-fields.ts'

const QUIN_KEYS = ['ll', 'l', 'c', 'r', 'rr'] as const

/** With the five phones as their only context, which is enough for voicing. */
export function quinphoneUnits({ tiers, seconds, phoneSet }: RecordingLabels): ContextUnit[] {
  const sequence = phoneSequence(tiers.find(({ role }) => role === 'phone')?.items ?? [], seconds, phoneSet)
  if (sequence.every(({ kind }) => kind === 'pause')) return []
  const heads = quinHeads(sequence.map(({ name }) => name))
  return sequence.map(({ start, end, name, kind }, at) => ({
    ...{ start, end, name, label: joinLabel(heads[at], '') },
    kind: kind === 'pause' ? 'pause' : 'speech',
  }))
}

export function phoneContextUnits(labels: RecordingLabels, tier?: string): ContextUnit[] {
  const { seconds, phoneSet } = labels
  const sources = sourceTiers(labels)
  const sequence = phoneSequence(sources.phones, seconds, phoneSet, sources.syllables)
  const phones = sequence.filter(({ kind }) => kind !== 'pause')
  if (phones.length === 0) return []
  const pauses = sequence.filter(({ kind }) => kind === 'pause')
  const { moras, phrases } = moraPhrases(sources, pauses, seconds)
  const hierarchy = new Hierarchy({
    ...{ p: phones, m: moras.length > 0 ? moras : sources.moras, s: sources.syllables, w: sources.words },
    ...{ r: phrasesOf(sources), a: phrases, ...breathLevels(phones, seconds) },
  })

  const hasXJToBI = phrases.some(({ tones }) => tones)
  const stretches = hasXJToBI ? prosodicUnits(sources.xjtobiTones, seconds, pauses) : []
  const ofPhraseTones = phraseToneFields(hierarchy, phrases, sources.breaks)
  const distances = phrases.map(toneDistanceFields)
  const ofSyllableTones = nearbyToneFields(hierarchy, sources.otherTones)
  const ofTier =
    tier === undefined ? undefined : stretchFields(speechFrame(labels, tier), tierTones(labels, tier), false)
  const toneFields = (index: number): string => {
    const phrase = hierarchy.wholeOf('p', 'a', index)
    return (
      field('unit', stretches[indexHolding(stretches, middleOf(phones[index]))]?.text) +
      (phrase === NONE ? '' : distances[phrase](phones[index]) + ofPhraseTones[phrase]) +
      (ofSyllableTones[hierarchy.wholeOf('p', 's', index)] ?? '') +
      (ofTier?.(phones[index]) ?? '')
    )
  }

  const ofPhraseShapes = phraseShapeFields(hierarchy, phrases)
  const structure = structureFields(hierarchy, phones, sources)
  const tierFields = (index: number): string => {
    const phrase = hierarchy.wholeOf('p', 'a', index)
    if (phrase === NONE) return structure.ofPhone(index)
    const { moras: own, accentType } = phrases[phrase]
    const fromAccent = accentType ? indexNearest(own, middleOf(phones[index])) + 1 - accentType : undefined
    return field('mA', fromAccent) + ofPhraseShapes[phrase] + structure.ofPhone(index)
  }

  const names = sequence.map(({ name }) => name)
  const heads = quinHeads(names)
  const hasTones = hasXJToBI || sources.otherTones.length > 0 || ofTier !== undefined
  let spoken = 0
  return sequence.map((phone, at) => {
    const { start, end, name, context } = phone
    const index = phone.kind === 'pause' ? NONE : spoken++
    const unit = (label: string): ContextUnit => ({
      start,
      end,
      name,
      label,
      kind: index === NONE ? 'pause' : 'speech',
    })
    const tones = index === NONE ? '' : toneFields(index)
    if (context && hasNamedLayout(context)) return unit(extendLabel(context, hasTones ? tones : ''))
    const derived = index === NONE ? structure.ofPause(phone) : tierFields(index)
    if (!context) return unit(joinLabel(heads[at], tones + derived))
    const quin = QUIN_KEYS.map((key, place) => field(key, names[at + place - 2])).join('')
    return unit(extendLabel(context, quin + tones + numberedFields(context) + derived))
  })
}
