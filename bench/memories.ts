/**
 * The most WebAssembly memories that `track` holds at once, on eight threads. Electron allows 124. It needs Linux, where
 * each shows as gigabytes of reserved addresses, and ffmpeg.
 *
 *     node bench/memories.ts
 */
import { execFileSync, spawn } from 'node:child_process'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { installedPath } from '../core/installation.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { repeatedSpeech } from './support/repeated-speech.ts'
import { scratchFolder } from './support/scratch.ts'

const [FILES, MINUTES] = [10, 4]
const FORMATS = ['flac', 'mp3', 'ogg', 'opus']
/** V8 reserves 8 GB for a memory, and under 4 GB for anything else. */
const LEAST_RESERVED_BYTES = 6 * 2 ** 30

function memoriesOf(pid: number): number {
  const ranges = readFileSync(`/proc/${pid}/maps`, 'utf8').matchAll(/^(\w+)-(\w+) ---p/gm)
  return [...ranges].filter(([, from, to]) => parseInt(to, 16) - parseInt(from, 16) > LEAST_RESERVED_BYTES).length
}

async function mostMemories(files: string[]): Promise<number> {
  const args = [installedPath('dist', 'tonewright.js'), 'track', ...files, '--out', scratchFolder()]
  const child = spawn(process.execPath, args, { env: { ...process.env, TONEWRIGHT_THREADS: '8' }, stdio: 'ignore' })
  let most = 0
  for (; child.pid && child.exitCode === null && !child.signalCode; await setTimeout(20))
    most = Math.max(most, memoriesOf(child.pid))
  if (child.exitCode !== 0) throw new Error('tonewright track failed')
  return most
}

const folder = scratchFolder()
const speech = join(folder, 'speech.wav')
writeFileSync(speech, await repeatedSpeech(60 * MINUTES))
const copies = FORMATS.map((format) => {
  const files = Array.from({ length: FILES }, (_, index) => join(folder, `${format}-${index}.${format}`))
  execFileSync('ffmpeg', ['-v', 'error', '-i', speech, files[0]])
  for (const file of files.slice(1)) copyFileSync(files[0], file)
  return files
})

printHead('Files', 'Memories')
for (const [index, format] of FORMATS.entries()) printRow(format, await mostMemories(copies[index]))
printRow('three of each', await mostMemories(copies.flatMap((files) => files.slice(0, 3))))
