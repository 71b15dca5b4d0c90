import { signalOf } from '../../core/audio/signal.ts'
import { seededRandom, type Random } from '../../core/methods/numerics/random.ts'
import type { MovementComponent } from '../../core/methods/pitch/movement-mixture.ts'
import { AUDIBILITY, INPUT_WIDTH, inputReader } from '../../core/methods/pitch/network-inputs.ts'
import { prepared } from '../../core/methods/pitch/prepared-signal.ts'
import { estimateRange, surveyPitch } from '../../core/methods/pitch/speaker-range.ts'
import type { Measured } from '../../core/methods/pitch/surroundings.ts'
import { traceContour } from '../../core/methods/pitch/trace-contour.ts'
import { STEP_SECONDS } from '../../core/methods/pitch/track.ts'
import { degraded, drawConditions, played, withPauses, type Condition, type Sound } from './augment.ts'
import { labelFrames, NO_VOICING, type Evidence, type Label } from './frame-labels.ts'
import { between, RATE } from './sound-effects.ts'
import { syntheticSyllables } from './synthetic-phones.ts'
import { sungRecording, voicelessRecording } from './synthetic-recordings.ts'
import type { Speaker } from './training-speakers.ts'

const SYNTHETIC_RECORDINGS = 100
const SYNTHETIC_UTTERANCES = 200
/** Copies for each speaker, the most of one recording, and how far down and up their pitch goes. */
const COPYING: Record<Speaker['corpus'], { copies: number; mostOfOne: number; octaves: [number, number] }> = {
  referenced: { copies: 900, mostOfOne: 22, octaves: [-0.5, 0.7] },
  creak: { copies: 100, mostOfOne: 100, octaves: [-0.4, 0.4] },
  phoned: { copies: 200, mostOfOne: 2, octaves: [-0.2, 0.8] },
}
const LONGEST_COPY_SECONDS = 6
const SILENT: Label = ['silence']

export interface Traced extends Measured, Evidence {
  f0Hz: Float32Array
  labels: Label[]
  /** Whether its voicing comes from a reference. A copy does not keep that, since so many would slow training. */
  hasReference: boolean
}

export async function measure(
  { samples, sampleRate }: Sound,
  mixture: MovementComponent[],
): Promise<Measured & { f0Hz: Float32Array }> {
  const signal = await prepared(signalOf(samples, sampleRate))
  const range = estimateRange([await surveyPitch(signal)])
  const { f0Hz, features, intensityDb, levelsDb, speechDb } = await traceContour(signal, range, 'blended', mixture)
  return { f0Hz, features, intensityDb, levelsDb, speechDb }
}

export async function traceRecordings(
  recordings: Speaker['recordings'],
  mixture: MovementComponent[],
): Promise<Traced[]> {
  const traced: Traced[] = []
  for (const recording of recordings) {
    const { reference, phones, creak } = recording
    const measured = await measure(recording, mixture)
    const labels = labelFrames(recording, measured)
    traced.push({ ...measured, reference, phones, creak, labels, hasReference: reference.length > 0 })
  }
  return traced
}

/** The seconds to copy: of a recording with creak marks, mostly some of the marked part; and sometimes no pause at all. */
function drawExcerpt({ samples, sampleRate, reference, creak }: Sound & Evidence, random: Random): [number, number] {
  const marked = random() < 0.65 ? creak?.filter(({ text }) => text === 'c' || text === 'm') : undefined
  const voiced = reference.filter(([, hertz]) => hertz > 0)
  let [start, end] = [marked?.at(0)?.start ?? 0, marked?.at(-1)?.end ?? samples.length / sampleRate]
  if (voiced.length > 0 && random() < 0.15) [start, end] = [voiced[0][0], voiced[voiced.length - 1][0]]
  start += random() * Math.max(0, end - start - LONGEST_COPY_SECONDS)
  return [start, Math.min(end, start + LONGEST_COPY_SECONDS)]
}

export interface Copy extends Sound, Pick<Evidence, 'reference'> {
  /** The frame of the original at each frame of the copy, or −1 in an added pause. */
  sourceFrame(frame: number): number
}

/** Part of the recording at another speed, between added pauses and under the conditions. */
export async function copyOf(
  recording: Sound & Evidence,
  octaves: number,
  conditions: Condition[],
  others: Sound[],
  random: Random,
): Promise<Copy> {
  const { sampleRate } = recording
  const [start, end] = drawExcerpt(recording, random).map((seconds) => Math.round(seconds * 100) / 100)
  const excerpt = recording.samples.subarray(Math.round(start * sampleRate), end * sampleRate)
  const { samples, speed } = await played({ samples: excerpt, sampleRate }, octaves)
  const lead = random() < 0.6 ? 0 : Math.round(100 * between(random, 0.2, 1.5)) / 100
  const first = Math.round(lead * RATE)
  const clean = withPauses(samples, lead, random)
  const reference: Copy['reference'] = []
  if (recording.reference.length > 0) {
    for (let step = 0; step < 100 * lead - 1; step++) reference.push([step / 100, 0])
    for (const [time, hertz] of recording.reference) {
      if (time >= start && time < end) reference.push([lead + (time - start) / speed, hertz * speed])
    }
    for (let at = first + samples.length + RATE / 50; at < clean.length; at += RATE / 100)
      reference.push([at / RATE, 0])
  }
  return {
    ...(await degraded(clean, [first, first + samples.length], conditions, others, random)),
    reference,
    sourceFrame(frame) {
      const seconds = start + (frame * STEP_SECONDS - lead) * speed
      return seconds < start || seconds > end ? -1 : Math.round(seconds / STEP_SECONDS)
    },
  }
}

/** Where the speaker was silent, the copy is silence, whatever else is to be heard. */
function withSilences(original: Traced): Label[] {
  const inputs = inputReader(original)(0, original.labels.length)
  return original.labels.map((label, frame) =>
    label === NO_VOICING && inputs[frame * INPUT_WIDTH + AUDIBILITY] <= 0 ? SILENT : label,
  )
}

async function traceCopy(
  copy: Copy,
  conditions: Condition[],
  labels: Label[],
  mixture: MovementComponent[],
): Promise<Traced> {
  const measured = await measure(copy, mixture)
  const pause = conditions.some((condition) => condition === 'talkers' || condition === 'music') ? SILENT : NO_VOICING
  const copied = Array.from(measured.f0Hz, (_, frame) => labels[copy.sourceFrame(frame)] ?? pause)
  return { ...measured, reference: [], phones: [], labels: copied, hasReference: copy.reference.length > 0 }
}

/**
 * Degraded copies, with the labels of their `originals`. Other talkers are made from the speaker's own recordings, so
 * that a speaker who is left out of training is not heard at all.
 */
async function traceCopies(
  { corpus, recordings }: Speaker,
  originals: Traced[],
  mixture: MovementComponent[],
  random: Random,
): Promise<Traced[]> {
  const { copies, mostOfOne, octaves } = COPYING[corpus]
  const labels = originals.map(withSilences)
  const traced: Traced[] = []
  for (let count = 0; count < Math.min(copies, mostOfOne * recordings.length); count++) {
    const index = count % recordings.length
    // Without a laryngograph the labels are of classes, which heavy interference hides.
    const conditions = drawConditions(random).filter(() => corpus === 'referenced' || random() < 0.5)
    const copy = await copyOf(recordings[index], between(random, ...octaves), conditions, recordings, random)
    traced.push(await traceCopy(copy, conditions, labels[index], mixture))
  }
  return traced
}

/** Noise without voice, held notes, and syllables. */
async function traceSynthetic(mixture: MovementComponent[], random: Random): Promise<Traced[]> {
  const traced: Traced[] = []
  for (let count = 0; count < SYNTHETIC_RECORDINGS; count++) {
    const [noise, note] = [voicelessRecording(random), sungRecording(random)].map((made) => ({ ...made, phones: [] }))
    const conditions = drawConditions(random).filter((condition) => condition !== 'talkers')
    const labels = new Array<Label>(2 * note.reference.length).fill(['voiced'])
    traced.push(...(await traceRecordings([noise], mixture)))
    traced.push(await traceCopy(await copyOf(note, 0, conditions, [], random), conditions, labels, mixture))
    traced.push({ ...(await measure(note, mixture)), reference: [], phones: [], labels, hasReference: true })
  }
  for (let count = 0; count < SYNTHETIC_UTTERANCES; count++) {
    const syllables = syntheticSyllables(random)
    const channelOnly = await copyOf({ ...syllables, reference: [], phones: [] }, 0, [], [], random)
    traced.push({ ...(await traceCopy(channelOnly, [], syllables.labels, mixture)), hasReference: true })
  }
  return traced
}

export interface TrainingSet {
  speakers: { originals: Traced[]; copies: Traced[] }[]
  synthetic: Traced[]
}

export async function traceTrainingSet(speakers: Speaker[], mixture: MovementComponent[]): Promise<TrainingSet> {
  const random = seededRandom(1)
  const set: TrainingSet = { speakers: [], synthetic: await traceSynthetic(mixture, random) }
  for (const speaker of speakers) {
    const originals = await traceRecordings(speaker.recordings, mixture)
    set.speakers.push({ originals, copies: await traceCopies(speaker, originals, mixture, random) })
  }
  return set
}

export function recordingsOf({ speakers, synthetic }: TrainingSet): Traced[] {
  return [...synthetic, ...speakers.flatMap(({ originals, copies }) => [...originals, ...copies])]
}
