import { statSync } from 'node:fs'
import { encodeWav } from '../../audio/encode-wav.ts'
import { UserError } from '../../errors.ts'
import { writeAtomically } from '../../files/write-atomically.ts'
import type { Sound } from '../../jobs/tasks/sound-tasks.ts'

/** The same under every name, link and letter case. Undefined where there is no file to reach. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true })
    return `${dev} ${ino}`
  } catch {
    return undefined
  }
}

export function refuseInputs(outputs: string[], inputs: string[]): void {
  const existing = outputs.filter(identityOf)
  const taken = new Set(existing.length > 0 ? inputs.map(identityOf) : [])
  const path = existing.find((it) => taken.has(identityOf(it)))
  if (path) throw new UserError(`${path}: this is one of the inputs, and is never overwritten. Write somewhere else.`)
}

/** 16-bit WAV. Periods that overlap can pass full scale, and then the whole sound is turned down, in place. */
export function writeSound(path: string, { samples, sampleRate }: Sound): Promise<void> {
  let peak = 0
  for (let at = 0; at < samples.length; at++) peak = Math.max(peak, Math.abs(samples[at]))
  if (peak > 1) for (let at = 0; at < samples.length; at++) samples[at] /= peak
  return writeAtomically(path, encodeWav(samples, sampleRate))
}
