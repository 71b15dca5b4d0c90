/**
 * Time and memory of `track` on one recording, as it grows to an hour.
 *
 *     node bench/long-recording.ts
 */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { printHead, printRow } from './support/markdown-table.ts'
import { repeatedSpeech } from './support/repeated-speech.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const folder = scratchFolder()
printHead('Minutes', 'Seconds', 'Peak MB')
for (const minutes of [15, 30, 60]) {
  const path = join(folder, `${minutes}.wav`)
  writeFileSync(path, await repeatedSpeech(60 * minutes))
  const { seconds, peakMegabytes } = runCommand('track', path, '--out', folder)
  printRow(minutes, seconds.toFixed(1), peakMegabytes.toFixed(0))
}
