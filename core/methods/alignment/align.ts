/** The aligner's entry points. script.ts shows them at work, and docs/aligner.md describes the method. */
import type { Signal } from '../../audio/signal.ts'
import { FRAME_SIZE } from '../kernels/tied-mixtures.ts'
import { momentsOf, type AcousticModel } from './acoustic-model.ts'
import { sumsAt, type RecordingAdaptation, type Statistics } from './adaptation.ts'
import { alignPassage, type RefinedPath } from './align-passage.ts'
import { addDuration, addThird, boundaryKey, PHONE_SUMS, phoneKey, thirdOf } from './corpus-model.ts'
import { computeFeatures, FINE, FRAME_SECONDS, type Features } from './features.ts'
import { channelSums, coarseFrames, FINE_SIZE, normalised } from './normalise.ts'
import { mapPhone, type MappedPhone } from './phone-mapping.ts'
import type { AlignedPassage, Alignment, FixedTimes, Passage, Script } from './script.ts'
import type { Hearing } from './search.ts'
import { addTransformSums, IDENTITY, TRANSFORM_SUMS } from './speaker-transform.ts'

/** The sound on each side of a stretch by which its level and its noise are judged. */
const CONTEXT_SECONDS = 3
/** A boundary that a person moved further than this was a gross error, and says nothing of where they put such boundaries. */
const LARGEST_SHIFT_SECONDS = 0.06

function hearingOf(model: AcousticModel, features: Features, { speaker }: RecordingAdaptation): Hearing {
  return { model, features: normalised(features, speaker?.channel), transform: speaker?.transform ?? IDENTITY }
}

export function alignRecording(
  model: AcousticModel,
  features: Features,
  script: Script,
  adaptation: RecordingAdaptation,
): Alignment {
  const hearing = hearingOf(model, features, adaptation)
  return script.map((passage) => alignPassage(hearing, adaptation.corpus, passage))
}

/** Aligns one passage, reading only the sound around it. */
export async function alignStretch(
  model: AcousticModel,
  signal: Signal,
  passage: Passage,
  adaptation: RecordingAdaptation,
): Promise<AlignedPassage> {
  const features = await computeFeatures(signal, {
    startSeconds: (passage.startSeconds ?? 0) - CONTEXT_SECONDS,
    endSeconds: (passage.endSeconds ?? Infinity) + CONTEXT_SECONDS,
  })
  return alignRecording(model, features, [passage], adaptation)[0]
}

function addPath(statistics: Statistics, { model, features }: Hearing, path: RefinedPath): void {
  const { firstFrame, segments, edges, frames } = path
  const coarse = coarseFrames(features, firstFrame, firstFrame + segments[segments.length - 1].end)
  segments.forEach(({ place, visits, start, end }, i) => {
    // The states keep their shares of the refined segment.
    const fineAt = (frame: number): number =>
      FINE_SIZE * Math.round(edges[i] + ((edges[i + 1] - edges[i]) * (frame - start)) / (end - start))
    const sums = sumsAt(statistics.phones, place ? phoneKey(place.phone) : 'pause/', PHONE_SUMS)
    addDuration(sums, ((edges[i + 1] - edges[i]) * FRAME_SECONDS) / FINE)
    visits.forEach((visit, state) => {
      if (visit.isOtherSpeech) return
      addThird(sums, place ? thirdOf(state, visits.length) : 1, frames.subarray(fineAt(visit.start), fineAt(visit.end)))
      if (visit.emission.length === 0) return
      const targets = visit.emission.map((senone, language) => ({
        ...momentsOf(model[language], senone),
        weight: senone.weight,
      }))
      addTransformSums(statistics.transform, coarse.subarray(FRAME_SIZE * visit.start, FRAME_SIZE * visit.end), targets)
    })
  })
}

const isFixed = ({ startSeconds, endSeconds }: FixedTimes): boolean => (startSeconds ?? endSeconds) !== undefined

/** Aligns the passage again as if nobody had touched it, and notes how far from that the person's boundaries are. */
function addErrors(statistics: Statistics, hearing: Hearing, { corpus }: RecordingAdaptation, passage: Passage): void {
  if (!passage.words.some((word) => isFixed(word) || word.pronunciations.flat().some(isFixed))) return
  const words = passage.words.map(({ label, pronunciations, isBeforeBreak }) => ({
    label,
    isBeforeBreak,
    pronunciations: pronunciations.map((phones) => phones.map(({ label, ipa }) => ({ label, ipa }))),
  }))
  const phones = alignPassage(hearing, { ...corpus, shifts: {} }, { ...passage, words }).words.flatMap((word) => {
    const given = passage.words[word.index]
    return word.phones.map((phone, i) => {
      const own = given.pronunciations[word.pronunciation][i]
      const fixedStart = (i === 0 ? given.startSeconds : undefined) ?? own.startSeconds
      const fixedEnd = (i === word.phones.length - 1 ? given.endSeconds : undefined) ?? own.endSeconds
      return { ...phone, fixedStart, fixedEnd, mapped: mapPhone(hearing.model, phone.ipa) }
    })
  })
  const note = (found: number, fixed?: number, left?: MappedPhone, right?: MappedPhone): void => {
    if (fixed === undefined || Math.abs(fixed - found) > LARGEST_SHIFT_SECONDS) return
    const sums = sumsAt(statistics.errors, boundaryKey(left, right), 2)
    sums[0]++
    sums[1] += fixed - found
  }
  phones.forEach((phone, i) => {
    const next = phones[i + 1]?.startSeconds === phone.endSeconds ? phones[i + 1] : undefined
    if (phones[i - 1]?.endSeconds !== phone.startSeconds)
      note(phone.startSeconds, phone.fixedStart, undefined, phone.mapped)
    note(phone.endSeconds, phone.fixedEnd ?? next?.fixedStart, phone.mapped, next?.mapped)
  })
}

/** What one recording adds to a round of adaptation. */
export function collectStatistics(
  model: AcousticModel,
  features: Features,
  script: Script,
  adaptation: RecordingAdaptation,
): Statistics {
  const statistics: Statistics = {
    channel: channelSums(features),
    transform: new Float64Array(TRANSFORM_SUMS),
    phones: new Map(),
    errors: new Map(),
  }
  if (adaptation.rounds === 0) return statistics
  const hearing = hearingOf(model, features, adaptation)
  for (const passage of script) {
    alignPassage(hearing, adaptation.corpus, passage, (path) => addPath(statistics, hearing, path))
    addErrors(statistics, hearing, adaptation, passage)
  }
  return statistics
}
