/** What the aligner learns from a corpus, in rounds. It is JSON: about 1 KB a phone and 2 KB a speaker. */
import { estimateCorpusModel, rounded, type CorpusModel } from './corpus-model.ts'
import { CHANNEL_SUMS } from './normalise.ts'
import { estimateTransform } from './speaker-transform.ts'

/** The first round only measures each speaker's channel, and costs next to nothing beyond the features. */
export const ADAPTATION_ROUNDS = 3

export interface SpeakerAdaptation {
  /** See `channelSums`. */
  channel: number[]
  transform: number[]
}

export interface Adaptation {
  /** How many rounds made it. To learn from new recordings or corrections, go on from it for one more. */
  rounds: number
  corpus: CorpusModel
  speakers: Record<string, SpeakerAdaptation>
}

/** The part of an adaptation that one recording needs. */
export interface RecordingAdaptation {
  rounds: number
  corpus: CorpusModel
  speaker?: SpeakerAdaptation
}

/** Sufficient statistics of one recording: sums, which add up over recordings. */
export interface Statistics {
  channel: Float64Array
  transform: Float64Array
  /** By `phoneKey`. */
  phones: Map<string, Float64Array>
  /** By `boundaryKey`, the ERROR_SUMS of the seconds by which people's boundaries were later than the aligner's. */
  errors: Map<string, Float64Array>
}

export const NO_ADAPTATION: Adaptation = { rounds: 0, corpus: { phones: {}, classes: {}, shifts: {} }, speakers: {} }

export function forSpeaker({ rounds, corpus, speakers }: Adaptation, speaker: string): RecordingAdaptation {
  return { rounds, corpus, speaker: Object.hasOwn(speakers, speaker) ? speakers[speaker] : undefined }
}

/** The sums under a key, which start from zeros. */
export function sumsAt(all: Map<string, Float64Array>, key: string, size: number): Float64Array {
  const sums = all.get(key) ?? new Float64Array(size)
  all.set(key, sums)
  return sums
}

function addTo(all: Map<string, Float64Array>, key: string, more: Float64Array): void {
  const sums = sumsAt(all, key, more.length)
  for (let i = 0; i < more.length; i++) sums[i] += more[i]
}

/** One round. Speakers, phones and kinds of boundary that it does not meet keep what was learnt before. */
export class AdaptationLearner {
  private readonly previous: Adaptation
  private readonly channels = new Map<string, Float64Array>()
  private readonly transforms = new Map<string, Float64Array>()
  private readonly phones = new Map<string, Float64Array>()
  private readonly errors = new Map<string, Float64Array>()

  constructor(previous: Adaptation) {
    this.previous = previous
  }

  /** Rounding depends on the order of the calls, so keep it fixed. */
  add(speaker: string, statistics: Statistics): void {
    addTo(this.channels, speaker, statistics.channel)
    addTo(this.transforms, speaker, statistics.transform)
    for (const [key, sums] of statistics.phones) addTo(this.phones, key, sums)
    for (const [key, sums] of statistics.errors) addTo(this.errors, key, sums)
  }

  finish(): Adaptation {
    const { rounds, corpus, speakers } = this.previous
    const learnt = estimateCorpusModel(this.phones, this.errors)
    const met = [...this.transforms].map(([speaker, sums]): [string, SpeakerAdaptation] => [
      speaker,
      {
        channel: [...sumsAt(this.channels, speaker, CHANNEL_SUMS)].map(rounded),
        transform: estimateTransform(sums).map(rounded),
      },
    ])
    return {
      rounds: rounds + 1,
      corpus: {
        phones: { ...corpus.phones, ...learnt.phones },
        classes: { ...corpus.classes, ...learnt.classes },
        shifts: { ...corpus.shifts, ...learnt.shifts },
      },
      speakers: { ...speakers, ...Object.fromEntries(met) },
    }
  }
}
