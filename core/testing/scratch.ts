import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { encodeWav } from '../audio/encode-wav.ts'
import { installedPath } from '../installation.ts'

/** A temporary folder with ways to fill it. */
export class Scratch {
  readonly root = realpathSync.native(mkdtempSync(join(tmpdir(), 'tonewright-')))

  path(...parts: string[]) {
    return join(this.root, ...parts)
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(this.path(name)), { recursive: true })
    writeFileSync(this.path(name), content)
    return this.path(name)
  }

  /** A synthetic vowel: ten harmonics of a steady F0. At 0 Hz it is digital silence. */
  vowel(name: string, hz = 150, seconds = 0.6) {
    const samples = new Float32Array(16000 * seconds).map((_, n) => {
      let sum = 0
      for (let k = 1; k <= 10; k++) sum += Math.sin((2 * Math.PI * k * hz * n) / 16000) / k
      return 0.2 * sum
    })
    return this.write(name, encodeWav(samples, 16000))
  }

  /** Real speech with phone labels, from the demo. */
  speech(folder: string, ...names: string[]) {
    mkdirSync(this.path(folder), { recursive: true })
    for (const name of names) {
      for (const kind of ['flac', 'lab']) {
        const file = `${name}.${kind}`
        copyFileSync(installedPath('resources', 'demo', 'russian', kind, file), this.path(folder, file))
      }
    }
    return this.path(folder)
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 10 })
  }
}

/** A short-form TextGrid of one interval tier for each entry, its labels of equal length. */
export function textGrid(tiers: Record<string, string[]>, seconds = 0.6) {
  const body = Object.entries(tiers).flatMap(([name, labels]) => [
    `"IntervalTier" "${name}" 0 ${seconds} ${labels.length}`,
    ...labels.map((text, i) => `${(i * seconds) / labels.length} ${((i + 1) * seconds) / labels.length} "${text}"`),
  ])
  const head = `File type = "ooTextFile"\nObject class = "TextGrid"\n0 ${seconds} <exists> ${Object.keys(tiers).length}`
  return [head, ...body, ''].join('\n')
}
