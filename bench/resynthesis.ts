import { execFileSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { basename, join, parse } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import { signalOf, type Signal } from '../core/audio/signal.ts'
import { meanLogF0 } from '../core/methods/hsmm/speaker-register.ts'
import { sum } from '../core/methods/numerics/statistics.ts'
import { STEP_SECONDS, type Track } from '../core/methods/pitch/track.ts'
import { valueAt } from '../core/methods/voice/resynthesis/contour-at.ts'
import { psola } from '../core/methods/voice/resynthesis/psola.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { trackAlone } from './support/own-tracks.ts'
import { scratchFolder } from './support/scratch.ts'
import { PRAAT, tracksBy } from './support/trackers.ts'

const command = new Command()
  .description('Impose contours by our PSOLA and by Praat’s, and let Praat measure the results.')
  .argument('<folders...>', 'WAV files')
  .option('--skip <count>', 'files to pass over in each folder', '0')
  .option('--files <count>', 'the most files to take from each', '1000')
  .option('--no-peer', 'leave out Praat’s PSOLA')
  .parse()
const asked = command.opts<{ skip: string; files: string; peer: boolean }>()

/** From the recording's own F0, its mean and the time. */
const CONTOURS: Record<string, (hz: number, meanHz: number, seconds: number) => number> = {
  'Up 4 semitones': (hz) => hz * 2 ** (4 / 12),
  'Down 4 semitones': (hz) => hz * 2 ** (-4 / 12),
  'A wave of ±4 semitones at 1.5 Hz': (_, meanHz, seconds) => meanHz * 2 ** (Math.sin(3 * Math.PI * seconds) / 3),
}

interface Recording {
  path: string
  samples: Float32Array
  signal: Signal
  track: Track
}

const scratch = scratchFolder()

function read(path: string): Promise<Recording> {
  return withAudio(path, 0, async (source) => {
    const samples = await source.read(0, source.samples)
    const signal = signalOf(samples, source.sampleRate)
    return { path, samples, signal, track: await trackAlone(signal) }
  })
}

function praatPsola(path: string, targetHz: Float32Array, out: string): void {
  const script = [
    `sound = Read from file: "${path}"`,
    'manipulation = To Manipulation: 0.01, 60, 500',
    `tier = Create PitchTier: "wanted", 0, ${targetHz.length * STEP_SECONDS}`,
    ...Array.from(targetHz, (hz, frame) => `Add point: ${frame * STEP_SECONDS}, ${hz}`),
    'selectObject: manipulation, tier',
    'Replace pitch tier',
    'selectObject: manipulation',
    'Get resynthesis (overlap-add)',
    `nowarn Save as WAV file: "${out}"`,
  ]
  writeFileSync(join(scratch, 'psola.praat'), script.join('\n'))
  execFileSync('praat', ['--run', join(scratch, 'psola.praat')])
}

/** Of the frames that Praat finds voiced in the results, the per cent within 50 cents; and how many those frames are. */
async function measure(files: string[], targets: Float32Array[]): Promise<{ percent: number; frames: number }> {
  const cents = (await tracksBy(PRAAT, files)).flatMap(({ f0Hz, voiced, firstSeconds }, index) => {
    const centsAt = (hz: number, frame: number): number =>
      1200 * Math.log2(hz / valueAt(targets[index], firstSeconds / STEP_SECONDS + frame))
    return Array.from(f0Hz, centsAt).filter((_, frame) => voiced[frame])
  })
  return { percent: (100 * cents.filter((off) => Math.abs(off) <= 50).length) / cents.length, frames: cents.length }
}

const powerOf = (samples: Float32Array): number => sum(samples.map((value) => value ** 2))
const steepestOf = (samples: Float32Array): number =>
  samples.reduce((most, value, at) => Math.max(most, Math.abs(value - samples[at - 1]) || 0), 0)

/** The mean change of level, and the greatest of a file's steepest step between samples, which a click would raise. */
async function sideEffects(files: string[], recordings: Recording[]): Promise<string> {
  const [levels, steps]: number[][] = [[], []]
  for (const [index, { samples }] of recordings.entries()) {
    const result = await withAudio(files[index], 0, (signal) => signal.read(0, signal.samples))
    levels.push(10 * Math.log10(powerOf(result) / powerOf(samples)))
    steps.push(steepestOf(result) / steepestOf(samples))
  }
  return `${(sum(levels) / levels.length).toFixed(1)} dB, step ×${Math.max(...steps).toFixed(2)}`
}

async function compare(speaker: string, recordings: Recording[]): Promise<void> {
  const ownTracks = recordings.map(({ track }) => track.f0Hz)
  const original = await measure(
    recordings.map(({ path }) => path),
    ownTracks,
  )
  const files = recordings.map(({ path }) => join(scratch, `${parse(path).name}.wav`))
  for (const [name, contour] of Object.entries(CONTOURS)) {
    const targets = recordings.map(({ track }) => {
      const meanHz = Math.exp(meanLogF0([track]) ?? 5)
      return track.f0Hz.map((hz, frame) => contour(hz, meanHz, frame * STEP_SECONDS))
    })
    const cell = async (): Promise<string> => {
      const { percent, frames } = await measure(files, targets)
      return `${percent.toFixed(2)} (${((100 * frames) / original.frames).toFixed(0)}), ${await sideEffects(files, recordings)}`
    }
    for (const [index, { signal, track }] of recordings.entries()) {
      writeFileSync(files[index], encodeWav(await psola(signal, track, targets[index]), signal.sampleRate))
    }
    const ours = await cell()
    if (asked.peer) recordings.forEach(({ path }, index) => praatPsola(path, targets[index], files[index]))
    printRow(speaker, name, ours, asked.peer ? await cell() : '')
  }

  let [power, errorPower] = [0, 0]
  for (const { signal, samples, track } of recordings) {
    power += powerOf(samples)
    errorPower += sum((await psola(signal, track, track.f0Hz)).map((value, at) => (value - samples[at]) ** 2))
  }
  const snr = (10 * Math.log10(power / errorPower)).toFixed(1)
  printRow(speaker, 'Unchanged', `${snr} dB from the original, in which Praat has ${original.percent.toFixed(1)}`, '')
}

printHead(
  'Speaker',
  'Contour',
  'Within 50 cents, % (voiced frames, % of the original’s), level, steepest step',
  'By Praat’s PSOLA',
)
for (const folder of command.args) {
  const names = readdirSync(folder).filter((name) => /\.wav$/i.test(name))
  const recordings: Recording[] = []
  for (const name of names.sort().slice(Number(asked.skip)).slice(0, Number(asked.files)))
    recordings.push(await read(join(folder, name)))
  await compare(basename(folder), recordings)
}
