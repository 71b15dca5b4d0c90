/**
 * Joins two speakers' sentences into one long dialogue, in which every fifth turn begins before the last has ended, and
 * takes it from import to classes for each speaker. F0 is scored against each sentence's NAME.ref, outside overlap.
 *
 *     node bench/dialogue.ts FOLDER_A FOLDER_B [MINUTES]
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withAudio } from '../core/audio/audio-file.ts'
import { writeTextGrid } from '../core/formats/textgrid-writer.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'
import { sum } from '../core/methods/numerics/statistics.ts'
import { STEP_SECONDS } from '../core/methods/pitch/track.ts'
import { meets, type Span } from '../core/methods/turns/time-sets.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const RATE = 16000
const SPEAKERS = ['Host', 'Guest']
const OVERLAP_SECONDS = 0.6
/** A turn's label reaches this far past its voicing. */
const MARGIN_SECONDS = 0.15
/** White noise, 40 dB under a sentence at full gain, in steps of 16 bits. */
const NOISE_PEAK = 23
const GROSS_ERROR = 0.2
/** Each speaker's gain in each channel. */
const MIXES: Record<string, number[][]> = {
  Mono: [[1], [1]],
  'Mono, Guest 20 dB softer': [[1], [0.1]],
  'Stereo, crosstalk at −20 dB': [
    [0.1, 1],
    [1, 0.1],
  ],
}

const [folderA, folderB, minutes = '60'] = process.argv.slice(2)
const seconds = 60 * Number(minutes)

interface Sentence {
  samples: Float32Array
  reference: number[][]
  speech: Span
}

/** All at one level. */
async function sentencesIn(folder: string): Promise<Sentence[]> {
  const sentences: Sentence[] = []
  for (const name of readdirSync(folder)
    .filter((it) => it.endsWith('.ref'))
    .sort()) {
    const lines = readFileSync(join(folder, name), 'utf8').trim().split('\n')
    const reference = lines.map((line) => line.trim().split(/\s+/).map(Number))
    const voiced = reference.flatMap(([time, hz]) => (hz > 0 ? time : []))
    const samples = await withAudio(join(folder, name.replace(/ref$/, 'wav')), 0, (signal) =>
      signal.read(0, signal.samples),
    )
    const level = Math.sqrt(samples.reduce((total, it) => total + it * it, 0) / samples.length)
    const speech = { start: Math.max(0, voiced[0] - MARGIN_SECONDS), end: voiced[voiced.length - 1] + MARGIN_SECONDS }
    sentences.push({ samples: samples.map((it) => (0.04 * it) / level), reference, speech })
  }
  return sentences
}

const sentences = [await sentencesIn(folderA), await sentencesIn(folderB)]
const turns: (Sentence & Span & { who: number; offset: number })[] = []
for (let [index, reached] = [0, 1]; reached < seconds - 10; index++) {
  const who = index % 2
  const sentence = sentences[who][(index >> 1) % sentences[who].length]
  const wanted = reached + (index % 5 === 4 ? -OVERLAP_SECONDS : 0.3) - sentence.speech.start
  const offset = STEP_SECONDS * Math.round(wanted / STEP_SECONDS)
  turns.push({
    ...sentence,
    who,
    offset,
    start: offset + sentence.speech.start,
    end: (reached = offset + sentence.speech.end),
  })
}
const turnsOf = SPEAKERS.map((_, speaker) => turns.filter(({ who }) => who === speaker))

function writeDialogue(folder: string, gains: number[][]): void {
  const [channels, random] = [gains[0].length, seededRandom(1)]
  const mix = new Int16Array(channels * seconds * RATE).map(() => Math.round(NOISE_PEAK * (2 * random() - 1)))
  for (const { samples, offset, who } of turns)
    gains[who].forEach((gain, channel) => {
      const first = Math.round(offset * RATE)
      samples.forEach((sample, n) => (mix[channels * (first + n) + channel] += Math.round(32767 * gain * sample)))
    })
  const head = `NIST_1A\n   1024\nchannel_count -i ${channels}\nsample_rate -i ${RATE}\nsample_n_bytes -i 2\nsample_count -i ${seconds * RATE}\nsample_byte_format -s2 01\nend_head\n`
  writeFileSync(join(folder, 'talk.sph'), Buffer.concat([Buffer.from(head.padEnd(1024)), Buffer.from(mix.buffer)]))
  const tiers = SPEAKERS.map((speaker, who) => ({
    name: `${speaker} - utterances`,
    type: 'interval' as const,
    items: turnsOf[who].map(({ start, end }, at) => ({ start, end, text: `sentence ${at}` })),
  }))
  writeFileSync(join(folder, 'talk.TextGrid'), writeTextGrid(tiers, seconds))
}

/** The frame error in the speaker's own turns, and the share of the other's voiced frames that count as theirs. */
function score(path: string, speaker: number): string[] {
  const rows = readFileSync(path, 'utf8').trim().split('\n').slice(1)
  const hertz = Float32Array.from(rows, (row) => Number(row.split(',')[1]) * Number(row.split(',')[2]))
  const framesOf = (who: number): { hz: number; found: number }[] =>
    turnsOf[who].flatMap(({ reference, offset, speech }) =>
      reference.flatMap(([time, hz]) => {
        const at = offset + time
        const isScored =
          time >= speech.start && time < speech.end && !meets(turnsOf[1 - who], { start: at, end: at + STEP_SECONDS })
        return isScored ? { hz, found: hertz[Math.round(at / STEP_SECONDS)] } : []
      }),
    )
  const [own, others] = [framesOf(speaker), framesOf(1 - speaker).filter(({ hz }) => hz > 0)]
  const wrong = own.filter(({ hz, found }) => Math.abs(found - hz) > GROSS_ERROR * hz)
  return [wrong.length / own.length, others.filter(({ found }) => found > 0).length / others.length].map((share) =>
    (100 * share).toFixed(2),
  )
}

printHead(
  'Recording',
  'Speaker',
  'Range, Hz',
  'Frame error %',
  'Other’s frames %',
  'Units',
  'In overlap',
  'Import, analyse, classes, s',
  'Peak MB',
)
for (const [name, gains] of Object.entries(MIXES)) {
  const root = scratchFolder()
  const [folder, project] = [join(root, 'talks'), join(root, 'talks.tonewright')]
  mkdirSync(folder)
  writeDialogue(folder, gains)
  const runs = [runCommand('import', project, folder), runCommand('analyse', project)]
  const { speakers } = runCommand<{ speakers: { name: string; floorHz: number; ceilingHz: number }[] }>(
    'info',
    project,
  ).output
  runCommand('export', project, 'f0', '--out', join(root, 'f0'))
  SPEAKERS.forEach((speaker, who) => {
    const learnt = runCommand<{ counts: Record<string, number> }>(
      'classes',
      project,
      '--name',
      speaker,
      '--speaker',
      speaker,
    )
    const { train, validation, other, overlapped = 0 } = learnt.output.counts
    const range = speakers.find((it) => it.name === speaker)
    printRow(
      ...[
        name,
        speaker,
        `${range?.floorHz}–${range?.ceilingHz}`,
        ...score(join(root, 'f0', speaker, 'talk.f0.csv'), who),
      ],
      ...[
        sum([train, validation, other]),
        overlapped,
        [...runs, learnt].map((run) => run.seconds.toFixed(1)).join(', '),
      ],
      Math.round(Math.max(...[...runs, learnt].map((run) => run.peakMegabytes))),
    )
  })
}
