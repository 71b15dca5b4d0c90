import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import type { OutputOf } from '../core/contract.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const command = new Command()
  .description('Time `train` on one long recording, joined from a corpus and repeated as needed.')
  .argument('<corpus>', 'a folder of 16 kHz WAV files with xwaves .lab files')
  .option('--minutes <count>', 'its length', '120')
  .option('--keep <folder>', 'work there, and leave the project')
  .parse()
const [corpus] = command.args
const asked = command.opts<{ minutes: string; keep?: string }>()
const SAMPLE_RATE = 16_000

async function writeJoined(stem: string, seconds: number): Promise<void> {
  const files = readdirSync(corpus, { recursive: true, encoding: 'utf8' }).map((name) => join(corpus, name))
  const sounds = files.filter((file) => file.endsWith('.wav')).sort()
  const samples = new Float32Array(seconds * SAMPLE_RATE)
  const lines = ['#']
  for (let filled = 0, index = 0; ; index++) {
    const sound = sounds[index % sounds.length]
    const part = await withAudio(sound, 0, (it) => it.read(0, it.samples))
    if (filled + part.length > samples.length) break
    const labels = readFileSync(files.find((file) => file.endsWith(`${parse(sound).name}.lab`)) ?? '', 'utf8')
    for (const [, end, rest] of labels.matchAll(/^\s*([\d.]+) (.*)$/gm))
      lines.push(`${(Number(end) + filled / SAMPLE_RATE).toFixed(5)} ${rest}`)
    samples.set(part, filled)
    filled += part.length
  }
  writeFileSync(`${stem}.wav`, encodeWav(samples, SAMPLE_RATE))
  writeFileSync(`${stem}.lab`, `${lines.join('\n')}\n`)
}

const stem = join(asked.keep ?? scratchFolder(), 'long')
await writeJoined(stem, 60 * Number(asked.minutes))
runCommand('import', `${stem}.tonewright`, `${stem}.wav`, `${stem}.lab`)
runCommand('analyse', `${stem}.tonewright`)
const run = runCommand<OutputOf<'models.train'>>('train', `${stem}.tonewright`, '--name', 'run', '--unit', 'phone')
printHead('Minutes', 'Units', 'Seconds', 'CPU seconds', 'Peak MB')
printRow(
  asked.minutes,
  run.output.counts?.trained ?? 0,
  run.seconds.toFixed(1),
  run.cpuSeconds.toFixed(1),
  run.peakMegabytes.toFixed(0),
)
