/** Units of any labelling scheme: the stretches between the tones of a tier, and syllables. */
import type { Item } from '../../annotation/tier.ts'
import { SAME_TIME_SECONDS } from '../../annotation/xjtobi/phrasing.ts'
import { centredIn, joinAcrossGaps, middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import { tierTones, TONE_LINK } from '../tier-tones.ts'
import type { ContextUnit, RecordingLabels } from '../units.ts'
import { breathLevels } from './breath-groups.ts'
import { Hierarchy, indexNearest } from './hierarchy.ts'
import { field, joinLabel, quinHeads } from './label.ts'
import { byGroup, speechFrame, type SpeechFrame } from './speech-frame.ts'
import { stretchFields } from './stretch-fields.ts'
import { phrasesOf, structureFields } from './structure-fields.ts'
import { nearbyToneFields } from './tone-fields.ts'

/** The name of a syllable that has no tone. */
export const PLAIN_SYLLABLE = 'σ'
/** Where no tier shows the speech, tones further apart than this have a pause between them. */
const LONGEST_GUESSED_UNIT_SECONDS = 1

type Stretch = Omit<ContextUnit, 'label'> & { fields?: string }

/** Fills the time from 0 to `seconds` with pauses, and gives every unit its label. */
function labelled(
  speech: Stretch[],
  frame: SpeechFrame,
  seconds: number,
  ofStretch: (it: Span) => string,
): ContextUnit[] {
  const { sources, phones, groups } = frame
  const hierarchy = new Hierarchy({
    ...{ p: phones, s: sources.syllables, w: sources.words, r: phrasesOf(sources) },
    ...breathLevels(groups, seconds),
  })
  const structure = structureFields(hierarchy, phones, sources)
  const ofAccents = nearbyToneFields(hierarchy, sources.otherTones)

  const units: Stretch[] = []
  let reached = 0
  const add = (unit: Omit<Stretch, 'start'>): void => {
    const end = Math.min(seconds, unit.end)
    if (end - reached <= SAME_TIME_SECONDS) return
    units.push({ ...unit, start: reached, end })
    reached = end
  }
  for (const unit of speech) {
    add({ end: unit.start, name: reached === 0 ? 'SL' : 'PZ', kind: 'pause' })
    add(unit)
  }
  add({ end: seconds, name: 'SL', kind: 'pause' })
  if (!units.some(({ kind }) => kind !== 'pause')) return []
  units[units.length - 1].end = seconds

  const heads = quinHeads(units.map(({ name }) => name))
  return units.map(({ fields = '', ...unit }, index) => {
    if (unit.kind === 'pause') return { ...unit, label: joinLabel(heads[index], structure.ofPause(unit)) }
    const syllable = indexNearest(sources.syllables, middleOf(unit))
    const all = fields + ofStretch(unit) + (ofAccents[syllable] ?? '') + structure.ofSyllable(syllable, unit)
    return { ...unit, label: joinLabel(heads[index], all) }
  })
}

/** No unit reaches across a pause: there the speech has a toneless edge. A breath group without tones is unlabelled. */
export function tierContextUnits(labels: RecordingLabels, tier: string): ContextUnit[] {
  const tones = tierTones(labels, tier)
  if (tones.length === 0) return []
  const frame = speechFrame(labels, tier)
  if (frame.groups.length === 0) frame.groups = joinAcrossGaps(tones, LONGEST_GUESSED_UNIT_SECONDS)
  const speech = byGroup(frame.groups, tones).flatMap((own, at): Stretch[] => {
    const { start, end } = frame.groups[at]
    const edge = (time: number): Item => ({ start: time, end: time, text: '' })
    const ends = [edge(Math.min(start, own[0]?.start ?? start)), ...own, edge(Math.max(end, own.at(-1)?.end ?? end))]
    return ends.slice(1).map((to, index) => {
      const from = ends[index]
      return {
        ...{ start: from.start, end: to.start, name: from.text + TONE_LINK + to.text },
        kind: own.length > 0 ? 'speech' : 'broken',
        fields: field('nFrom', from.text || undefined) + field('nTo', to.text || undefined),
      }
    })
  })
  return labelled(speech, frame, labels.seconds, stretchFields(frame, tones, true))
}

/** Each is named by its tones, or else by its lexical tone or its stress. It takes in any gap after it that is no pause. */
export function syllableContextUnits(labels: RecordingLabels, tier: string | undefined): ContextUnit[] {
  const frame = speechFrame(labels, tier)
  const tones = tier === undefined ? [] : tierTones(labels, tier)
  const { syllables, otherTones } = frame.sources
  const spans = byGroup(frame.groups, syllables).flatMap((own, at) =>
    own.map(({ start }, index) => ({
      start: index === 0 ? frame.groups[at].start : start,
      end: own[index + 1]?.start ?? frame.groups[at].end,
    })),
  )
  const naming = byGroup(spans, tier === undefined ? otherTones : tones)
  const speech = spans.map((span, index): Stretch => {
    const phones = centredIn(frame.phones, span)
    const stress = phones.some(({ stress }) => stress === 1) ? 'ˈ' : ''
    const marks = [phones.findLast(({ tone }) => tone)?.tone ?? [], naming[index].map(({ text }) => text.trim())].flat()
    return { ...span, name: [stress + PLAIN_SYLLABLE, ...marks].join(' '), kind: 'speech' }
  })
  return labelled(speech, frame, labels.seconds, stretchFields(frame, tones, false))
}
