import { speechLevels } from '../../pitch/levels.ts'
import { STEP_SECONDS, type Track } from '../../pitch/track.ts'

/** Speech between two pauses, in frames. Spans are `[first, pastLast]`. */
export interface SpeechRun {
  span: [number, number]
  /** The frames that are loud and voiced enough to be the peak of a vowel, in order; at least one. */
  vocalic: number[]
}

/** Depths below the level of the loud speech nearby. */
const VOWEL_DEPTH_DB = 15
const CONSONANT_DEPTH_DB = 35
/** Most frames within this distance of a vowel's peak are voiced. */
const VOICED_RADIUS_SECONDS = 0.02
/** Sound further than this from a vowel is breath or noise. */
const CONSONANT_REACH_SECONDS = 0.16
/** A shorter silence is the closure of a stop. */
const SHORTEST_PAUSE_SECONDS = 0.1

export function framesIn(seconds: number): number {
  return Math.round(seconds / STEP_SECONDS)
}

function isMostlyVoiced(voiced: Uint8Array, centre: number): boolean {
  const radius = framesIn(VOICED_RADIUS_SECONDS)
  let count = 0
  for (let frame = centre - radius; frame <= centre + radius; frame++) count += voiced[frame] ?? 0
  return count > radius
}

/** Levels are relative, so the gain of the recording does not matter. */
export function speechRuns({ intensityDb, voiced }: Track): SpeechRun[] {
  const speechDb = speechLevels(intensityDb)
  const depthDb = (frame: number): number => speechDb[frame] - intensityDb[frame]
  const isVocalic = voiced.map((_, frame) => Number(depthDb(frame) < VOWEL_DEPTH_DB && isMostlyVoiced(voiced, frame)))

  const reach = framesIn(CONSONANT_REACH_SECONDS)
  const nearVowel = new Uint8Array(voiced.length)
  isVocalic.forEach((vocalic, frame) => {
    if (vocalic) nearVowel.fill(1, Math.max(0, frame - reach), frame + reach + 1)
  })

  const runs: SpeechRun[] = []
  for (let frame = 0; frame < voiced.length; frame++) {
    if (!nearVowel[frame] || depthDb(frame) >= CONSONANT_DEPTH_DB) continue
    let run = runs.at(-1)
    if (!run || frame - run.span[1] >= framesIn(SHORTEST_PAUSE_SECONDS)) {
      run = { span: [frame, frame], vocalic: [] }
      runs.push(run)
    }
    run.span[1] = frame + 1
    if (isVocalic[frame]) run.vocalic.push(frame)
  }
  return runs.filter((run) => run.vocalic.length > 0)
}
