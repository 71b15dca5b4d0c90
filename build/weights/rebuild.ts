import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { readReferenceFolder, scoreTracks, type Comparison, type ReferenceRecording } from '../../bench/f0-reference.ts'
import { withAudio } from '../../core/audio/audio-file.ts'
import { signalOf, type Signal } from '../../core/audio/signal.ts'
import { installedPath } from '../../core/installation.ts'
import { seededRandom, type Random } from '../../core/numerics/random.ts'
import { movementOf, type Movement, type MovementComponent } from '../../core/pitch/movement-mixture.ts'
import { estimateRange, surveyPitch } from '../../core/pitch/speaker-range.ts'
import { traceContour, type Contour } from '../../core/pitch/trace-contour.ts'
import { STEP_SECONDS } from '../../core/pitch/track.ts'
import { estimateVoicing, type VoicingNetwork } from '../../core/pitch/voicing-network.ts'
import { augment, voicelessRecording } from './augment.ts'
import { fitMixture, STARTING_MIXTURE } from './fit-mixture.ts'
import { trainNetwork, type Example } from './train-network.ts'

const SEED = 1
/** Degraded copies bring each speaker up to this many recordings, unless they have too few to copy. */
const COPIES_PER_SPEAKER = 600
const MOST_COPIES_OF_ONE = 14
const VOICELESS_RECORDINGS = 100
const EPOCHS = 5
/** The most speech that one folder without references adds to the mixture. */
const SPEECH_SECONDS = 900

interface Traced {
  contour: Contour
  reference: ReferenceRecording['reference']
}

async function trace(signal: Signal, mixture: MovementComponent[]): Promise<Contour> {
  return traceContour(signal, estimateRange([await surveyPitch(signal)]), 'blended', mixture)
}

/** The first copy of each recording is as it was recorded. */
async function traceCopies(
  recordings: ReferenceRecording[],
  copies: number,
  mixture: MovementComponent[],
  random: Random,
): Promise<Traced[]> {
  const traced: Traced[] = []
  for (let copy = 0; copy < copies; copy++) {
    const original = recordings[copy % recordings.length]
    const { samples, sampleRate, reference } = copy < recordings.length ? original : await augment(original, random)
    traced.push({ contour: await trace(signalOf(samples, sampleRate), mixture), reference })
  }
  return traced
}

function examplesOf({ contour: { features }, reference }: Traced): Example[] {
  return reference.map(([seconds, hertz]) => ({
    features,
    frame: Math.round(seconds / STEP_SECONDS),
    voiced: hertz > 0,
  }))
}

function movementsOf({ f0Hz, features }: Contour, network: VoicingNetwork): Movement[] {
  const voicing = estimateVoicing(network, features)
  const change = (frame: number): number => Math.log2(f0Hz[frame] / f0Hz[frame - 1])
  return [...f0Hz.keys()]
    .filter((frame) => frame >= 2 && voicing.subarray(frame - 2, frame + 1).every((value) => value > 0.5))
    .map((frame) => movementOf(change(frame - 1), change(frame)))
}

async function traceFolder(folder: string): Promise<Contour[]> {
  const contours: Contour[] = []
  let seconds = 0
  for (const name of readdirSync(folder)
    .filter((file) => file.endsWith('.wav'))
    .sort()) {
    if (seconds >= SPEECH_SECONDS) break
    await withAudio(join(folder, name), 0, async (signal) => {
      contours.push(await trace(signal, STARTING_MIXTURE))
      seconds += signal.samples / signal.sampleRate
    })
  }
  return contours
}

function compare({ contour: { f0Hz, features }, reference }: Traced, network: VoicingNetwork): Comparison {
  return {
    reference,
    track: { f0Hz, voiced: Uint8Array.from(estimateVoicing(network, features), (value) => Number(value > 0.5)) },
  }
}

function write(name: string, weights: unknown): void {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toPrecision(5)) : value
  writeFileSync(installedPath('resources', 'weights', name), `${JSON.stringify(weights, rounded)}\n`)
}

const { referenced, speech, leaveOut } = new Command()
  .description('Rebuild every file in resources/weights. The result does not depend on the weights already there.')
  .requiredOption('--referenced <folders...>', 'one speaker a folder, as NAME.wav with NAME.ref')
  .option('--speech <folders...>', 'more WAV files, for the slope-and-curvature mixture', [])
  .option('--leave-out', 'write nothing; score each referenced speaker by a network trained on the others')
  .parse()
  .opts<{ referenced: string[]; speech: string[]; leaveOut?: boolean }>()

const random = seededRandom(SEED)
const speakers = await Promise.all(referenced.map(readReferenceFolder))

// The mixture is fitted on voiced frames, so a first network has to find them.
const plain: Traced[] = []
for (const recordings of speakers)
  plain.push(...(await traceCopies(recordings, recordings.length, STARTING_MIXTURE, random)))
const firstNetwork = trainNetwork(plain.flatMap(examplesOf), 1, random)
const contours = plain.map(({ contour }) => contour)
for (const folder of speech) contours.push(...(await traceFolder(folder)))
const movements = contours.flatMap((contour) => movementsOf(contour, firstNetwork))
const mixture = fitMixture(movements)
console.log(`Fitted the mixture on ${movements.length} voiced frames.`)

const varied: Traced[][] = []
for (const recordings of speakers) {
  const copies = Math.max(recordings.length, Math.min(COPIES_PER_SPEAKER, MOST_COPIES_OF_ONE * recordings.length))
  varied.push(await traceCopies(recordings, copies, mixture, random))
}
const noises = Array.from({ length: VOICELESS_RECORDINGS }, () => voicelessRecording(random))
const voiceless = await traceCopies(noises, noises.length, mixture, random)

if (leaveOut) {
  varied.forEach((own, speaker) => {
    const network = trainNetwork(varied.with(speaker, voiceless).flat().flatMap(examplesOf), EPOCHS, random)
    const comparisons = own.map((traced) => compare(traced, network))
    const originals = speakers[speaker].length
    console.log(referenced[speaker])
    console.table({
      recorded: scoreTracks(comparisons.slice(0, originals)),
      degraded: scoreTracks(comparisons.slice(originals)),
    })
  })
} else {
  const examples = [...varied.flat(), ...voiceless].flatMap(examplesOf)
  write('voicing-network.json', trainNetwork(examples, EPOCHS, random))
  write('movement-mixture.json', mixture)
  console.log(`Trained the voicing network on ${examples.length} frames.`)
}
