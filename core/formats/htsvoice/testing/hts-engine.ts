import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

export const hasHtsEngine = (): boolean => !spawnSync('hts_engine').error

interface EngineSpeech {
  /** −1e10 where unvoiced. */
  logF0: Float32Array
  melCepstra: Float32Array
  pulseFilters: Float32Array
  /** Of each state of each phone in turn. */
  stateFrames: number[]
}

/** Speaks a label file with its own times, and leaves `STEM.wav`. */
export function runHtsEngine(voice: string, labels: string, stem: string): EngineSpeech {
  const outputs = { ow: 'wav', of: 'lf0', om: 'mcp', ol: 'lpf', ot: 'trace' }
  const files = Object.entries(outputs).flatMap(([flag, extension]) => [`-${flag}`, `${stem}.${extension}`])
  execFileSync('hts_engine', ['-m', voice, '-vp', ...files, labels], { stdio: 'pipe' })
  const [logF0, melCepstra, pulseFilters] = ['lf0', 'mcp', 'lpf'].map(
    (extension) => new Float32Array(new Uint8Array(readFileSync(`${stem}.${extension}`)).buffer),
  )
  const lengths = readFileSync(`${stem}.trace`, 'utf8').matchAll(/^\s+Length\s+->\s+(\d+)\(frames\)/gm)
  return { logF0, melCepstra, pulseFilters, stateFrames: Array.from(lengths, ([, frames]) => Number(frames)) }
}
