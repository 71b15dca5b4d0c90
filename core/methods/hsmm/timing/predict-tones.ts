import { X_JTOBI_TONES } from '../../annotation/derived-tiers.ts'
import type { EditableTier } from '../../annotation/edits/change.ts'
import type { Item } from '../../annotation/tier.ts'
import { spanOf } from '../../annotation/xjtobi/draft/mora.ts'
import type { Tone } from '../../annotation/xjtobi/draft/tone.ts'
import { anyMeets, mergeSpans, middleOf } from '../../annotation/xjtobi/spans.ts'
import type { MovementTone } from '../../annotation/xjtobi/tones.ts'
import { mean } from '../../numerics/statistics.ts'
import { STEP_SECONDS } from '../../pitch/track.ts'
import { timeAt } from '../mora-position.ts'
import type { RecordingLabels } from '../units.ts'
import { accentInformation, type AccentPhrase, type Filler } from './accent-information.ts'
import { isPresent } from './c45.ts'
import { phraseFeatures, type PhraseFeatures } from './phrase-features.ts'
import { spaceTimes } from './space-times.ts'
import { OPTIONAL_TONES, type TimedTone, type TimingModel } from './timing-model.ts'
import { predictPosition } from './tone-position.ts'

/** A frame for each of a unit's five states, however its edges are rounded. */
export const SHORTEST_UNIT_SECONDS = 6 * STEP_SECONDS

const MOVEMENTS: Record<MovementTone, TimedTone[]> = {
  'H%': ['LTBPM', 'H%'],
  'LH%': ['LTBPM', 'pL', 'LH%'],
  'HL%': ['LTBPM', 'pH', 'HL%'],
  'HLH%': ['LTBPM', 'pH', 'pL', 'HLH%'],
}

function phraseTones({ moras, movement }: AccentPhrase, features: PhraseFeatures, model: TimingModel): Tone[] {
  const optional = OPTIONAL_TONES.filter((tone) => isPresent(model.presence[tone], features))
  const tones = (['%L', ...optional, ...(movement ? MOVEMENTS[movement] : ['L%' as const])] as const).map((tone) => ({
    time: timeAt(moras, predictPosition(model, tone, features)),
    label: tone === 'LTBPM' ? 'L%' : tone,
  }))
  const { start, end } = spanOf(moras)
  const isCrowded = (tones.length - 1) * SHORTEST_UNIT_SECONDS > end - start
  // A rise that would end after the fall has begun makes one peak with it.
  return tones.filter(({ label, time }, at) => label !== 'H-' || !(isCrowded || time >= tones[at + 1].time))
}

const fillerTone = (filler: Filler): Tone => ({ time: middleOf(filler), label: filler.tone })

/** A phrase's start shares its time with a boundary tone or an accent that is too near to leave a unit between. */
function joins(before: Tone, { time, label }: Tone): boolean {
  const mayJoin = label === '%L' ? before.label.endsWith('%') : label === 'A' && before.label === '%L'
  return mayJoin && time - before.time < SHORTEST_UNIT_SECONDS
}

/** Runs that would not fit in the recording are left out. */
function aligned(runs: Tone[][], seconds: number): Item[] {
  const latest = seconds - SHORTEST_UNIT_SECONDS
  const points: Tone[][] = []
  for (const run of runs) {
    if ((points.length + run.length - 1) * SHORTEST_UNIT_SECONDS > latest) break
    for (const tone of run) {
      const last = points.at(-1)
      if (last && joins(last[last.length - 1], tone)) last.push(tone)
      else points.push([tone])
    }
  }
  const wanted = points.map((tones) => mean(tones.map(({ time }) => time)))
  return spaceTimes(wanted, SHORTEST_UNIT_SECONDS, latest).flatMap((time, at) => {
    // Nor is a sliver left at the start of the recording.
    const start = at === 0 && time < SHORTEST_UNIT_SECONDS ? 0 : time
    return points[at].map(({ label }) => ({ start, end: start, text: label }))
  })
}

function withTones(labels: RecordingLabels, items: Item[]): RecordingLabels {
  const present = labels.tiers.find(({ role }) => role === 'tone')
  const tier: EditableTier = {
    id: Math.max(0, ...labels.tiers.map(({ id }) => id)) + 1,
    position: Math.max(-1, ...labels.tiers.map(({ position }) => position)) + 1,
    ...{ name: 'tone', hidden: false, computedFrom: null, owner: null, apart: false },
    ...present,
    ...{ type: 'point', role: 'tone', vocabulary: X_JTOBI_TONES, items },
  }
  return {
    ...labels,
    tiers: present ? labels.tiers.map((it) => (it === present ? tier : it)) : [...labels.tiers, tier],
  }
}

/**
 * The same labels with predicted tones in place of any labelled ones; undefined without accent information. The tones
 * follow the X-JToBI network, and any two are either at one time or far enough apart to model the unit between them.
 */
export function withPredictedTones(labels: RecordingLabels, model: TimingModel): RecordingLabels | undefined {
  const information = accentInformation(labels)
  if (!information) return undefined
  const { phrases, fillers } = information
  const spans = phrases.map(({ moras }) => spanOf(moras))
  const merged = mergeSpans(spans)
  // A filler that interrupts a phrase makes no unit, and so needs no tone.
  const between = fillers.map(fillerTone).filter(({ time }) => !anyMeets(merged, time, time))
  const runs = [
    ...phrases.map((phrase, at) => ({
      start: spans[at].start,
      tones: phraseTones(phrase, phraseFeatures(phrases, at), model),
    })),
    ...between.map((tone) => ({ start: tone.time, tones: [tone] })),
  ]
    .sort((a, b) => a.start - b.start)
    .map(({ tones }) => tones)
  const items = aligned(runs, labels.seconds)
  return items.length > 0 ? withTones(labels, items) : undefined
}
