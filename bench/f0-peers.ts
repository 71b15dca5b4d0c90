import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { Command } from 'commander'
import { CONDITIONS } from '../build/weights/augment.ts'
import { withNoise } from '../build/weights/sound-effects.ts'
import { withAudio } from '../core/audio/audio-file.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import { UserError } from '../core/errors.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'
import { verbatim } from '../core/output/message.ts'
import { readReferenceFolder, scoreTracks, type ReferenceRecording } from './f0-reference.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { scratchFolder } from './support/scratch.ts'
import { OTHER_PEERS, PRAAT, TONEWRIGHT, tracksBy, type Tracker } from './support/trackers.ts'
import { underCondition } from './support/under-condition.ts'

const SNR_DB = 10
/** The slower peers are timed on the first files only, up to this much sound, and Praat with them. */
const SAMPLE_MINUTES = 5
const TICKS_A_SECOND = 100

const command = new Command()
  .description(
    "Run the built command beside Praat, RAPT and SWIPE', and print Markdown tables. Needs Linux, praat and sptk.",
  )
  .argument('<folders...>', 'WAV files; a folder with NAME.ref beside NAME.wav is scored, and any other timed')
  .option('--accuracy', 'only score')
  .option('--conditions', 'also score synthetic rooms, hum, talkers and the other conditions of training')
  .option('--speed', 'only time, on every folder')
  .parse()
const asked = command.opts<{ accuracy?: boolean; conditions?: boolean; speed?: boolean }>()
const referenced = command.args.filter((folder) => readdirSync(folder).some((name) => name.endsWith('.ref')))
const accuracy = asked.speed && !asked.accuracy ? [] : referenced
const speed = command.args.filter((folder) => asked.speed ?? (!asked.accuracy && !referenced.includes(folder)))
if (accuracy.length + speed.length === 0) command.error('None of the folders has .ref files.')

/** Every tracker reads the same 16-bit files. One that would clip is turned down. */
async function printAccuracy(
  title: string,
  recordings: ReferenceRecording[],
  peers = [PRAAT, ...OTHER_PEERS],
): Promise<void> {
  const sounds = scratchFolder()
  const files = recordings.map(({ samples, sampleRate }, index) => {
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 1)
    const file = join(sounds, `${index}.wav`)
    writeFileSync(
      file,
      encodeWav(
        samples.map((sample) => sample / peak),
        sampleRate,
      ),
    )
    return file
  })
  console.log(`\n### ${title}`)
  printHead('Tracker', 'Frame error %', 'Voicing error %', 'Contour gross error %', 'Fine error, cents')
  for (const tracker of [TONEWRIGHT, ...peers]) {
    const comparisons = (await tracksBy(tracker, files)).map((track, index) => {
      const reference = recordings[index].reference.map(([seconds, hertz]): [number, number] => [
        Math.max(0, seconds - track.firstSeconds),
        hertz,
      ])
      return { reference, track }
    })
    const { frameError, voicingError, contourGrossError, fineErrorCents } = scoreTracks(comparisons)
    const percentages = [frameError, voicingError, contourGrossError].map((error) => error.toFixed(2))
    printRow(tracker.name, ...percentages, fineErrorCents.toFixed(1))
  }
}

interface Timing {
  seconds: number
  cpuSeconds: number
}

/** User and system time of the child processes that have ended. */
function childCpuSeconds(): number {
  const status = readFileSync('/proc/self/stat', 'utf8')
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ')
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND
}

async function timed(tracker: Tracker, files: string[]): Promise<Timing> {
  const work = await tracker.prepare(files, scratchFolder(), false)
  const [began, cpuBefore] = [performance.now(), childCpuSeconds()]
  await work()
  return { seconds: (performance.now() - began) / 1000, cpuSeconds: childCpuSeconds() - cpuBefore }
}

async function printSpeed(folder: string): Promise<void> {
  const names = readdirSync(folder).filter((name) => /\.wav$/i.test(name))
  const files = names.sort().map((name) => resolve(folder, name))
  if (files.length === 0) throw new UserError(verbatim(`${folder}: no WAV files`))
  const minutesUpTo: number[] = []
  for (const file of files) {
    const seconds = await withAudio(file, 0, ({ samples, sampleRate }) => Promise.resolve(samples / sampleRate))
    minutesUpTo.push((minutesUpTo.at(-1) ?? 0) + seconds / 60)
  }
  const sampled = Math.max(1, minutesUpTo.filter((minutes) => minutes <= SAMPLE_MINUTES).length)
  const title = `Speed on ${folder}, ${availableParallelism()} cores`
  console.log(`\n### ${title}`)
  printHead('Tracker', 'Audio, minutes', 'Seconds', 'CPU seconds', 'Time re Praat', 'CPU time re Praat')
  for (const [count, trackers] of [
    [files.length, [TONEWRIGHT]],
    [sampled, OTHER_PEERS],
  ] as const) {
    const yardstick = await timed(PRAAT, files.slice(0, count))
    for (const tracker of [PRAAT, ...trackers]) {
      const { seconds, cpuSeconds } = tracker === PRAAT ? yardstick : await timed(tracker, files.slice(0, count))
      const figures = [minutesUpTo[count - 1], seconds, cpuSeconds].map((figure) => figure.toFixed(1))
      const ratios = [seconds / yardstick.seconds, cpuSeconds / yardstick.cpuSeconds].map((ratio) => ratio.toFixed(2))
      printRow(tracker.name, ...figures, ...ratios)
    }
  }
}

try {
  for (const folder of accuracy) {
    const recordings = await readReferenceFolder(folder)
    const random = seededRandom(1)
    const noisy = recordings.map((clean) => ({ ...clean, samples: withNoise(clean.samples, SNR_DB, 0, random) }))
    await printAccuracy(`Accuracy on ${basename(folder)}`, recordings)
    await printAccuracy(`Accuracy on ${basename(folder)}, with synthetic white noise at ${SNR_DB} dB SNR`, noisy)
    for (const condition of asked.conditions ? CONDITIONS : []) {
      const title = `Accuracy on ${basename(folder)}, with synthetic ${condition}`
      await printAccuracy(title, await underCondition(recordings, condition), [PRAAT])
    }
  }
  for (const folder of speed) await printSpeed(folder)
} catch (error) {
  if (!(error instanceof UserError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
