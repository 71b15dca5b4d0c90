/**
 * The plain baseline that stands beside every error: straight lines between the tones, each at the mean F0 of its label
 * between the same two neighbours and beside the same accent. Without tones, the lines join the mean F0 at each tenth of the breath group.
 */
import type { Span } from '../annotation/xjtobi/spans.ts'
import { mean } from '../numerics/statistics.ts'
import { bridged } from '../pitch/smooth-contour.ts'
import { frameSpan, STEP_SECONDS } from '../pitch/track.ts'
import { indexNearest } from './contexts/hierarchy.ts'
import { byGroup, speechFrame } from './contexts/speech-frame.ts'
import type { ModelSet } from './model-set.ts'
import { registerOf } from './speaker-register.ts'
import { tierTones } from './tier-tones.ts'
import type { Contour, ModelRecording } from './training.ts'
import type { RecordingLabels } from './units.ts'
import { shiftedByVoice } from './voice-shifts.ts'

const PARTS_OF_GROUP = 10
/** A rarer context gives way to a wider one. */
const FEWEST_IN_CONTEXT = 3

interface Knot {
  frame: number
  /** From the fullest context to the label alone. */
  keys: string[]
}

export interface BaselineExample extends Knot {
  logF0: number
}

/** Mean log F0 less the speaker's, by key. */
export type Baseline = ReadonlyMap<string, number>

function knotsOf(labels: RecordingLabels, tier: string | undefined, frames: number): { knots: Knot[]; speech: Span[] } {
  const tones = tierTones(labels, tier ?? 'tone')
  const { groups, sources } = speechFrame(labels, tier)
  const speech =
    groups.length > 0 ? groups : [{ start: tones[0]?.start ?? 0, end: tones.at(-1)?.end ?? labels.seconds }]
  const accents = sources.otherTones
  const knotAt = (time: number, ...texts: (string | number | undefined)[]): Knot => ({
    frame: Math.min(frames - 1, Math.round(time / STEP_SECONDS)),
    keys: [...new Set([4, 3, 1].map((length) => JSON.stringify(texts.slice(0, length))))],
  })
  const knots = byGroup(speech, tones).flatMap((own, at) => {
    const { start, end } = speech[at]
    const partAt = (part: number): Knot => knotAt(start + ((end - start) * part) / PARTS_OF_GROUP, part)
    if (own.length === 0) return Array.from({ length: PARTS_OF_GROUP + 1 }, (_, part) => partAt(part))
    const ofTones = own.map(({ start, text }, index) =>
      knotAt(start, text, own[index - 1]?.text, own[index + 1]?.text, accents[indexNearest(accents, start)]?.text),
    )
    return [partAt(0), partAt(PARTS_OF_GROUP), ...ofTones]
  })
  return { knots, speech }
}

export function baselineExamples({ labels, recorded }: ModelRecording, tier: string | undefined): BaselineExample[] {
  if (!recorded.voiced.includes(1)) return []
  const f0Hz = bridged(shiftedByVoice(recorded, recorded, -1).f0Hz, recorded.voiced, 1)
  return knotsOf(labels, tier, f0Hz.length).knots.map((knot) => ({ ...knot, logF0: Math.log(f0Hz[knot.frame]) }))
}

/** @param examples of each recording, less those that are left out */
export function fitBaseline(
  recordings: readonly ModelRecording[],
  examples: BaselineExample[][],
  speakers: ModelSet['speakers'],
): Baseline {
  const heights = examples.flatMap((own, at) => {
    const register = registerOf(speakers, recordings[at].speaker) ?? 0
    return own.flatMap(({ keys, logF0 }) => keys.map((key) => ({ key, height: logF0 - register })))
  })
  const common = [...Map.groupBy(heights, ({ key }) => key)].filter(([, { length }]) => length >= FEWEST_IN_CONTEXT)
  return new Map(common.map(([key, members]) => [key, mean(members.map(({ height }) => height))]))
}

/** Voiced throughout each breath group. */
export function baselineContour(
  baseline: Baseline,
  labels: RecordingLabels,
  { tier, frames, meanLogF0 }: { tier?: string; frames: number; meanLogF0: number },
): Contour {
  const { knots, speech } = knotsOf(labels, tier, frames)
  const [f0Hz, isKnot, voiced] = [new Float32Array(frames), new Uint8Array(frames), new Uint8Array(frames)]
  for (const { frame, keys } of knots) {
    f0Hz[frame] = Math.exp(meanLogF0 + (baseline.get(keys.find((key) => baseline.has(key)) ?? '') ?? 0))
    isKnot[frame] = 1
  }
  for (const { start, end } of speech) voiced.fill(1, ...frameSpan(start, end, frames))
  return { f0Hz: bridged(f0Hz, isKnot, Math.exp(meanLogF0)), voiced }
}
