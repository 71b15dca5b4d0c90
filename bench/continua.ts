/** What a step should be is worked out from Praat's track of the recording, and never from our own. */
import { readdirSync } from 'node:fs'
import { join, parse, sep } from 'node:path'
import { Command } from 'commander'
import { least, max, mean, median, quantile, range } from 'd3-array'
import { withAudio } from '../core/audio/audio-file.ts'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { STEP_SECONDS } from '../core/methods/pitch/track.ts'
import { newImpulseDb } from './support/clicks.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'
import { PRAAT, tracksBy, type PeerTrack } from './support/trackers.ts'

const command = new Command()
  .description('Make continua around the most prominent peak of each recording, and let Praat measure every step.')
  .argument(
    '<speakers...>',
    'a folder of one speaker’s WAV or FLAC files, or FOLDER/PREFIX for those whose names begin so',
  )
  .option('--skip <count>', 'files to pass over for each speaker', '0')
  .option('--files <count>', 'the most files to take from each', '5')
  .option('--misses', 'list the steps that miss')
  .parse()
const asked = command.opts<{ skip: string; files: string; misses?: true }>()

const [HALF_STRETCH_SECONDS, GLIDE_SECONDS] = [0.15, 0.05]
const [MOST_CENTS, MOST_MS, CLICK_DB] = [25, 10, 6]

/** Each has four steps, from the first value to the second. */
const CONTINUA: Record<
  string,
  { shiftMs?: number[]; semitones?: number[]; stretch?: number[]; at?: true; half?: number }
> = {
  'Height, ±3 st': { semitones: [-3, 3] },
  'Time, ±60 ms': { shiftMs: [-60, 60] },
  'Length, ×0.7 to 1.6': { stretch: [0.7, 1.6] },
  'Length of 600 ms, ×0.5 to 2': { stretch: [0.5, 2], half: 0.3 },
  'Peak, ±45 ms and −1 to 3 st': { shiftMs: [-45, 45], semitones: [-1, 3], at: true },
  'All three at once': { shiftMs: [40, -40], semitones: [2, -2], stretch: [0.8, 1.4] },
}

interface Measured {
  speaker: string
  continuum: string
  cents: number
  ms: number
  impulseDb: number
  /** The error of each voiced frame in the stretch, and of each that the step should leave alone. */
  inside: number[]
  outside: number[]
}

/** NaN where Praat finds no voice. */
function centsAt({ f0Hz, voiced, firstSeconds }: PeerTrack, time: number): number {
  const place = (time - firstSeconds) / STEP_SECONDS
  const frame = Math.floor(place)
  if (!voiced[frame] || !voiced[frame + 1]) return NaN
  return 1200 * Math.log2(f0Hz[frame] + (place - frame) * (f0Hz[frame + 1] - f0Hz[frame]))
}

/** The time that stands highest over its surroundings, among those with 160 ms of voice without a leap around them. */
function peakOf(track: PeerTrack): number | undefined {
  const times = range(0.3, track.f0Hz.length * STEP_SECONDS - 0.3, STEP_SECONDS)
  const around = (time: number): number[] => range(-16, 17).map((frame) => centsAt(track, time + frame * STEP_SECONDS))
  const smooth = times.filter((time) =>
    around(time).every((cents, at, all) => Math.abs(cents - (all[at - 1] ?? cents)) < 100),
  )
  return least(smooth, (time) => Math.max(around(time)[0], around(time)[32]) - centsAt(track, time))
}

const read = (path: string): Promise<{ samples: Float32Array; rate: number }> =>
  withAudio(path, 0, async (signal) => ({ samples: await signal.read(0, signal.samples), rate: signal.sampleRate }))

const backend = createBackend({ threads: 1 })
const [measured, splices]: [Measured[], number[]] = [[], []]

async function measure(speaker: string, project: string, path: string, own: PeerTrack, peak: number): Promise<void> {
  const { samples, rate } = await read(path)
  const cut = Math.round(peak * rate)
  const spliced = Float32Array.from([...samples.subarray(0, cut), ...samples.subarray(cut + Math.round(0.002 * rate))])
  splices.push(newImpulseDb([samples, spliced], rate, [peak - 0.01, peak + 0.01], (time) => time))

  for (const [continuum, { at, half = HALF_STRETCH_SECONDS, ...ranges }] of Object.entries(CONTINUA)) {
    const [start, end] = [peak - half, peak + half]
    const flags = Object.fromEntries(Object.entries(ranges).map(([name, values]) => [name, values.join()]))
    const input = { project, recording: parse(path).name, start, end, at: at && peak, steps: 4, together: true }
    const saved = unwrap(await backend.call('continuum.save', { ...input, ...flags, out: scratchFolder() }))
    const files = (saved as { files: string[] }).files.filter((file) => file.endsWith('.wav'))
    for (const [index, track] of (await tracksBy(PRAAT, files)).entries()) {
      const [shiftMs, semitones, stretch] = [
        ranges.shiftMs ?? [0, 0],
        ranges.semitones ?? [0, 0],
        ranges.stretch ?? [1, 1],
      ].map(([from, to]) => from + ((to - from) * index) / 3)
      /** By how much the step is off at each time of the stretch, if its shift is `ms`. */
      const offs = (ms: number, reach = half): number[] =>
        range(peak - reach, peak + reach, STEP_SECONDS)
          .map((time) => {
            const fromPeak = at ? Math.abs(time - peak) / half : 0
            const place = start + stretch * (time - start) + ((1 - fromPeak) * ms) / 1000
            return (
              centsAt(track, place) - centsAt(own, time) - 100 * semitones * Math.cos((Math.PI * fromPeak) / 2) ** 2
            )
          })
          .filter(Number.isFinite)
      // Frames that Praat puts in another octave must not decide the fit.
      const bestMs = least(range(shiftMs - 40, shiftMs + 41), (ms) =>
        mean(offs(ms), (off) => Math.min(100, Math.abs(off))),
      )
      const step = (await read(files[index])).samples
      const added = (stretch - 1) * (end - start)
      const originalTime = (time: number): number =>
        time < start ? time : time < end + added ? start + (time - start) / stretch : time - added
      const result = {
        ...{ speaker, continuum },
        cents: Math.abs(median(offs(shiftMs, at && 0.015)) ?? Infinity),
        ms: Math.max(
          Math.abs((bestMs ?? Infinity) - shiftMs),
          1000 * Math.abs((step.length - samples.length) / rate - added),
        ),
        inside: offs(shiftMs),
        outside: range(0, 0.3, STEP_SECONDS)
          .map((distance) => distance + GLIDE_SECONDS + Math.abs(shiftMs) / 1000)
          .flatMap((distance) => [start - distance, end + added + distance])
          .map((time) => centsAt(track, time) - centsAt(own, originalTime(time)))
          .filter(Number.isFinite),
        impulseDb: newImpulseDb([samples, step], rate, [start - 0.4, end + added + 0.4], originalTime),
      }
      measured.push(result)
      if (asked.misses && (result.cents > MOST_CENTS || result.ms > MOST_MS || result.impulseDb > CLICK_DB))
        console.error(
          path,
          peak.toFixed(3),
          continuum,
          index + 1,
          ...[result.cents, result.ms, result.impulseDb].map(Math.round),
        )
    }
  }
}

for (const given of command.args) {
  const isFolder = readdirSync(parse(given).dir).includes(parse(given).base)
  const [folder, prefix] = isFolder ? [given, ''] : [parse(given).dir, parse(given).base]
  const names = readdirSync(folder).filter((name) => name.startsWith(prefix) && /\.(wav|flac)$/i.test(name))
  const paths = names
    .sort()
    .slice(Number(asked.skip))
    .slice(0, Number(asked.files))
    .map((name) => join(folder, name))
  const project = analysedProject(...paths)
  for (const [index, own] of (await tracksBy(PRAAT, paths)).entries()) {
    const peak = peakOf(own)
    if (peak !== undefined) await measure(given.split(sep).slice(-2).join('/'), project, paths[index], own, peak)
  }
}
await backend.close()

function summary(steps: Measured[], key: 'cents' | 'ms', most: number): string {
  const within = steps.filter((step) => step[key] <= most).length
  const [middle, high] = [0.5, 0.95].map((share) => quantile(steps, share, (step) => step[key])?.toFixed(1))
  return `${((100 * within) / steps.length).toFixed(1)} (${middle}, ${high})`
}

for (const by of ['speaker', 'continuum'] as const) {
  const errors = '% (median, 95th percentile)'
  printHead(
    by,
    'Steps',
    `Within ${MOST_CENTS} cents, ${errors}`,
    `Within ${MOST_MS} ms, ${errors}`,
    `Frames within ${MOST_CENTS} cents, %: in the stretch, around it`,
    'With a click (greatest new impulse, dB)',
  )
  for (const [name, steps] of [...Map.groupBy(measured, (step) => step[by]), ['All', measured] as const]) {
    const frames = (['inside', 'outside'] as const).map((part) =>
      mean(
        steps.flatMap((step) => step[part]),
        (off) => 100 * Number(Math.abs(off) <= MOST_CENTS),
      )?.toFixed(1),
    )
    const clicks = steps.filter(({ impulseDb }) => impulseDb > CLICK_DB).length
    printRow(
      name,
      steps.length,
      summary(steps, 'cents', MOST_CENTS),
      summary(steps, 'ms', MOST_MS),
      frames.join(', '),
      `${clicks} (${max(steps, (step) => step.impulseDb)?.toFixed(1)})`,
    )
  }
}
const found = splices.filter((decibels) => decibels > CLICK_DB).length
console.log(
  `\nA click is a new impulse of over ${CLICK_DB} dB. Cutting 2 ms out of the peak gives one in ${found} of ${splices.length} recordings.`,
)
