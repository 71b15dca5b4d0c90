/**
 * Time and memory of `track` on one recording, as it grows to an hour.
 *
 *     node bench/long-recording.ts
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { repeatedSpeech } from './repeated-speech.ts'
import { runCommand } from './run-command.ts'

const folder = mkdtempSync(join(tmpdir(), 'tonewright-bench-'))
try {
  console.log('| Minutes | Seconds | Peak MB |\n|---|---|---|')
  for (const minutes of [15, 30, 60]) {
    const path = join(folder, `${minutes}.wav`)
    writeFileSync(path, await repeatedSpeech(60 * minutes))
    const { seconds, peakMegabytes } = runCommand('track', path, '--out', folder)
    console.log(`| ${minutes} | ${seconds.toFixed(1)} | ${peakMegabytes.toFixed(0)} |`)
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
