import { readdirSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import type { Command } from 'commander'
import { readReferenceFolder } from '../../bench/f0-reference.ts'
import { withAudio } from '../../core/audio/audio-file.ts'
import { signalOf } from '../../core/audio/signal.ts'
import { UserError } from '../../core/errors.ts'
import { readAnnotation } from '../../core/formats/annotation.ts'
import type { Item, Tier } from '../../core/methods/annotation/tier.ts'
import type { Random } from '../../core/methods/numerics/random.ts'
import type { MovementComponent } from '../../core/methods/pitch/movement-mixture.ts'
import type { Measured } from '../../core/methods/pitch/network-inputs.ts'
import { estimateRange, surveyPitch } from '../../core/methods/pitch/speaker-range.ts'
import { traceContour } from '../../core/methods/pitch/trace-contour.ts'
import { verbatim } from '../../core/output/message.ts'
import { augment, voicelessRecording, withWeakSounds, type Sound } from './augment.ts'
import { labelFrames, NO_VOICING, type Evidence, type Label } from './frame-labels.ts'

/** The most speech read from a folder with phone labels. */
const PHONED_SECONDS = 900
const VOICELESS_RECORDINGS = 100
/** Degraded copies for each speaker, the most of one recording, and how far down and up their pitch goes. */
const COPYING: Record<Speaker['corpus'], { copies: number; mostOfOne: number; octaves: [number, number] }> = {
  referenced: { copies: 400, mostOfOne: 13, octaves: [0.6, 0.85] },
  creak: { copies: 24, mostOfOne: 24, octaves: [0.3, 0.4] },
  phoned: { copies: 90, mostOfOne: 1, octaves: [0.3, 1] },
}

export type Folders = Record<Speaker['corpus'], string[]>

export interface Speaker {
  name: string
  corpus: 'referenced' | 'creak' | 'phoned'
  recordings: (Sound & Evidence)[]
}

export interface Traced extends Measured, Evidence {
  f0Hz: Float32Array
  labels: Label[]
}

export function withFolderOptions(command: Command): Command {
  return command
    .requiredOption('--referenced <folders...>', 'one speaker a folder, as NAME.wav with NAME.ref')
    .requiredOption(
      '--creak <folders...>',
      'one speaker a file, as NAME.wav with phone and creak tiers in NAME.TextGrid',
    )
    .requiredOption('--phoned <folders...>', 'one speaker a folder, as wav/NAME.wav with phones in lab/NAME.lab')
}

function namesIn(folder: string): string[] {
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.wav') ? [basename(file, '.wav')] : []))
  if (names.length === 0) throw new UserError(verbatim(`${folder}: no .wav files`))
  return names.sort()
}

function readSound(path: string): Promise<Sound> {
  return withAudio(path, 0, async (signal) => ({
    samples: await signal.read(0, signal.samples),
    sampleRate: signal.sampleRate,
  }))
}

function readTier(path: string, part: string): Item[] {
  const { tiers } = readAnnotation(readFileSync(path), { extension: extname(path) })
  const tier: Tier | undefined = tiers.find(({ name }) => name.includes(part))
  if (!tier) throw new UserError(verbatim(`${path}: no tier has "${part}" in its name`))
  return tier.items
}

export async function readSpeakers({ referenced, creak, phoned }: Folders): Promise<Speaker[]> {
  const speakers: Speaker[] = []
  for (const folder of referenced) {
    const recordings = (await readReferenceFolder(folder)).map((recording) => ({ ...recording, phones: [] }))
    speakers.push({ name: basename(folder), corpus: 'referenced', recordings })
  }
  for (const folder of creak) {
    for (const name of namesIn(folder)) {
      const grid = join(folder, `${name}.TextGrid`)
      const evidence = { reference: [], phones: readTier(grid, 'phone'), creak: readTier(grid, 'creak') }
      const sound = await readSound(join(folder, `${name}.wav`))
      speakers.push({ name, corpus: 'creak', recordings: [{ ...sound, ...evidence }] })
    }
  }
  for (const folder of phoned) {
    const recordings: Speaker['recordings'] = []
    let seconds = 0
    for (const name of namesIn(join(folder, 'wav'))) {
      if (seconds >= PHONED_SECONDS) break
      const sound = await readSound(join(folder, 'wav', `${name}.wav`))
      recordings.push({ ...sound, reference: [], phones: readTier(join(folder, 'lab', `${name}.lab`), '') })
      seconds += sound.samples.length / sound.sampleRate
    }
    speakers.push({ name: basename(folder), corpus: 'phoned', recordings })
  }
  return speakers
}

async function measure(
  { samples, sampleRate }: Sound,
  mixture: MovementComponent[],
): Promise<Measured & { f0Hz: Float32Array }> {
  const signal = signalOf(samples, sampleRate)
  const range = estimateRange([await surveyPitch(signal)])
  const { f0Hz, features, intensityDb, speechDb } = await traceContour(signal, range, 'blended', mixture)
  return { f0Hz, features, intensityDb, speechDb }
}

export async function traceRecordings(
  recordings: Speaker['recordings'],
  mixture: MovementComponent[],
): Promise<Traced[]> {
  const traced: Traced[] = []
  for (const recording of recordings) {
    const { reference, phones, creak } = recording
    const measured = await measure(recording, mixture)
    traced.push({ ...measured, reference, phones, creak, labels: labelFrames(recording, measured) })
  }
  return traced
}

/** Degraded copies, with the labels of their `originals`. Of a recording with creak marks, only the marked part. */
export async function traceCopies(
  { corpus, recordings }: Speaker,
  originals: Traced[],
  mixture: MovementComponent[],
  random: Random,
): Promise<Traced[]> {
  const { copies, mostOfOne, octaves } = COPYING[corpus]
  const traced: Traced[] = []
  for (let copy = 0; copy < Math.min(copies, mostOfOne * recordings.length); copy++) {
    const { samples, sampleRate, reference, creak } = recordings[copy % recordings.length]
    const { labels } = originals[copy % recordings.length]
    const seconds = creak?.findLast(({ text }) => text === 'c' || text === 'm')?.end ?? Infinity
    const sound = { samples: samples.subarray(0, seconds * sampleRate), sampleRate }
    const degraded = await augment(!creak && random() < 0.6 ? withWeakSounds(sound, random) : sound, octaves, random)
    const { speed } = degraded
    const measured = await measure(degraded, mixture)
    const copied: Evidence = { reference: reference.map(([time, hertz]) => [time / speed, hertz * speed]), phones: [] }
    traced.push({
      ...measured,
      ...copied,
      labels: Array.from(measured.f0Hz, (_, frame) => labels[Math.round(frame * speed)] ?? NO_VOICING),
    })
  }
  return traced
}

export function traceNoises(mixture: MovementComponent[], random: Random): Promise<Traced[]> {
  const noises = Array.from({ length: VOICELESS_RECORDINGS }, () => ({ ...voicelessRecording(random), phones: [] }))
  return traceRecordings(noises, mixture)
}
