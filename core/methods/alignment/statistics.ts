/** Gathers the sufficient statistics of one recording. */
import { FRAME_SIZE } from '../kernels/tied-mixtures.ts'
import { seededRandom } from '../numerics/random.ts'
import { momentsOf } from './acoustic-model.ts'
import { sumsAt, type RecordingAdaptation, type Statistics } from './adaptation.ts'
import { refinedPaths, sectionsIn, type RefinedPath } from './align-passage.ts'
import { isCredible } from './confidence.ts'
import { addDuration, addFrames, PAUSE_KEY, PHONE_SUMS, phoneKey } from './corpus-model.ts'
import { addCorrections, isCorrected } from './corrections.ts'
import { FINE, FRAME_SECONDS, type Features } from './features.ts'
import { coarseFrames, FINE_SIZE, loudFrames } from './normalise.ts'
import type { Script } from './script.ts'
import type { Hearing } from './search.ts'
import { addTransformSums } from './speaker-transform.ts'

/** About this many of a speaker's loud frames are learnt from, which is some four minutes of speech. */
const ENOUGH_FRAMES = 12_000
/** A recording is learnt from for at least this many frames, or not at all. */
const LEAST_FRAMES = 1000

function addPath(statistics: Statistics, { model, features }: Hearing, path: RefinedPath): void {
  const { firstFrame, segments, edges, frames } = path
  if (!isCredible(segments.filter(({ place }) => place).map(({ misfit }) => misfit))) return
  const coarse = coarseFrames(features, firstFrame, firstFrame + segments[segments.length - 1].end)
  segments.forEach(({ place, visits, start, end }, i) => {
    // The states keep their shares of the refined segment.
    const fineAt = (frame: number): number =>
      FINE_SIZE * Math.round(edges[i] + ((edges[i + 1] - edges[i]) * (frame - start)) / (end - start))
    const sums = sumsAt(statistics.phones, place ? phoneKey(place.unit) : `${PAUSE_KEY}/`, PHONE_SUMS)
    addDuration(sums, ((edges[i + 1] - edges[i]) * FRAME_SECONDS) / FINE)
    visits.forEach((visit, state) => {
      if (visit.isOtherSpeech) return
      addFrames(sums, place ? state : 1, frames.subarray(fineAt(visit.start), fineAt(visit.end)))
      if (visit.emission.length === 0) return
      const targets = visit.emission.map((senone, language) => ({
        ...momentsOf(model[language], senone),
        weight: senone.weight,
      }))
      addTransformSums(statistics.transform, coarse.subarray(FRAME_SIZE * visit.start, FRAME_SIZE * visit.end), targets)
    })
  })
}

/** The recording's share of the speaker's frames. Short recordings are drawn by a lot that depends only on their sound. */
function framesToLearnFrom({ frames, coarse }: Features, { speaker }: RecordingAdaptation): number {
  const share = speaker ? (frames * ENOUGH_FRAMES) / loudFrames(speaker.channel) : frames
  const least = Math.min(frames, LEAST_FRAMES)
  if (share >= least) return share
  return seededRandom(frames + 1e6 * coarse[0])() < share / least ? least : 0
}

/** What a person corrected is always learnt from. */
export function addScript(
  statistics: Statistics,
  hearing: Hearing,
  script: Script,
  adaptation: RecordingAdaptation,
): void {
  let framesLeft = framesToLearnFrom(hearing.features, adaptation)
  for (const passage of script) {
    const hasCorrections = passage.words.some(isCorrected)
    if (hasCorrections) addCorrections(statistics.errors, hearing, adaptation.corpus, passage)
    if (!hasCorrections && framesLeft <= 0) continue
    for (const section of sectionsIn(hearing, passage)) {
      for (const path of refinedPaths(hearing, adaptation.corpus, section)) {
        addPath(statistics, hearing, path)
        framesLeft -= path.edges[path.edges.length - 1] / FINE
        if (framesLeft <= 0) break
      }
    }
  }
}
