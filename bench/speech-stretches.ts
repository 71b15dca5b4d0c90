/**
 * Joins a corpus of phone-labelled sentences into one long recording, and scores its stretches of speech against the
 * phones, beside Praat's "To TextGrid (silences)". Then times cutting it up again.
 *
 *     node bench/speech-stretches.ts CORPUS [MINUTES]
 */
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { extname, join, parse } from 'node:path'
import { withAudio } from '../core/audio/audio-file.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import { readAnnotation } from '../core/formats/annotation.ts'
import { isPauseLabel } from '../core/methods/annotation/syllables/pauses.ts'
import type { Item } from '../core/methods/annotation/tier.ts'
import { sum } from '../core/methods/numerics/statistics.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

/** How far a phone may reach out of a stretch, since the labels' own times are automatic. */
const TOLERANCE_SECONDS = 0.02

const [corpus, minutes = '60'] = process.argv.slice(2)
const folder = scratchFolder()
const [audio, project] = [join(folder, 'long.wav'), join(folder, 'long.tonewright')]

function labelled(path: string, tier = 0): Item[] {
  const { tiers } = readAnnotation(readFileSync(path), { extension: extname(path) })
  return (tiers.at(tier)?.items ?? []).filter(({ text }) => !isPauseLabel(text))
}

async function joinSentences(): Promise<{ phones: Item[]; seconds: number }> {
  const files = readdirSync(corpus, { recursive: true, encoding: 'utf8' }).map((file) => join(corpus, file))
  const labelsOf = new Map(files.filter((file) => /\.(lab|textgrid)$/i.test(file)).map((it) => [parse(it).name, it]))
  const [phones, parts]: [Item[], Float32Array[]] = [[], []]
  let [seconds, sampleRate] = [0, 0]
  for (const path of files.filter((file) => /\.(wav|flac)$/i.test(file)).sort()) {
    if (seconds >= 60 * Number(minutes)) break
    for (const { start, end, text } of labelled(labelsOf.get(parse(path).name) ?? ''))
      phones.push({ start: seconds + start, end: seconds + end, text })
    await withAudio(path, 0, async (signal) => {
      parts.push(await signal.read(0, signal.samples))
      seconds += signal.samples / (sampleRate = signal.sampleRate)
    })
  }
  writeFileSync(audio, encodeWav(new Float32Array(await new Blob(parts as never[]).arrayBuffer()), sampleRate))
  return { phones, seconds }
}

function report(name: string, stretches: Item[], phones: Item[], seconds: number): void {
  const isWhole = (phone: Item): boolean =>
    stretches.some(({ start, end }) => start <= phone.start + TOLERANCE_SECONDS && end >= phone.end - TOLERANCE_SECONDS)
  const isEmpty = ({ start, end }: Item): boolean => !phones.some((phone) => phone.start < end && phone.end > start)
  const longest = Math.max(...stretches.map(({ start, end }) => end - start))
  const whole = (100 * sum(phones.map((phone) => Number(isWhole(phone))))) / phones.length
  printRow(
    name,
    stretches.length,
    whole.toFixed(2),
    stretches.filter(isEmpty).length,
    longest.toFixed(1),
    seconds.toFixed(1),
  )
}

function praatStretches(): { stretches: Item[]; seconds: number } {
  const [script, grid] = [join(folder, 'silences.praat'), join(folder, 'praat.TextGrid')]
  const find = 'To TextGrid (silences): 100, 0, -25, 0.5, 0.1, "", "speech"'
  writeFileSync(script, `Read from file: "${audio}"\n${find}\nSave as text file: "${grid}"\n`)
  const began = performance.now()
  execFileSync('praat', ['--run', script])
  return { stretches: labelled(grid), seconds: (performance.now() - began) / 1000 }
}

const { phones, seconds } = await joinSentences()
runCommand('import', project, audio)
const analysis = runCommand('analyse', project)
const finding = runCommand('find-speech', project)
runCommand('export', project, 'textgrid', '--out', folder)
const praat = praatStretches()
printHead('Method', 'Stretches', 'Phones wholly inside, %', 'Stretches without speech', 'Longest, s', 'Seconds')
report('`find-speech`', labelled(join(folder, 'long.TextGrid'), -1), phones, finding.seconds)
report('Praat', praat.stretches, phones, praat.seconds)

const cut = runCommand<{ sounds: number }>('cut', project, '--out', join(folder, 'cut'))
console.log(`\n${(seconds / 60).toFixed(1)} min; analysis ${analysis.seconds.toFixed(1)} s`)
console.log(`cut: ${cut.output.sounds} sounds in ${cut.seconds.toFixed(1)} s, ${cut.peakMegabytes.toFixed(0)} MB`)
