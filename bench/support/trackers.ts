import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, parse } from 'node:path'
import { promisify } from 'node:util'
import { withAudio } from '../../core/audio/audio-file.ts'
import { UserError } from '../../core/errors.ts'
import { installedPath } from '../../core/installation.ts'
import { bridged } from '../../core/methods/pitch/smooth-contour.ts'
import { STEP_SECONDS, type Track } from '../../core/methods/pitch/track.ts'
import { verbatim } from '../../core/output/message.ts'
import { readContourCsv } from './own-tracks.ts'
import { scratchFolder } from './scratch.ts'

const [FLOOR_HZ, CEILING_HZ] = [60, 500]

/** A contour with frames 5 ms apart, the first at `firstSeconds`. */
export interface PeerTrack extends Pick<Track, 'f0Hz' | 'voiced'> {
  firstSeconds: number
}

export interface Tracker {
  name: string
  /**
   * Does what is not to be timed, and gives the work that is. Files have distinct names, and `folder` is empty.
   * @param isScored whether the tracks will be read; if not, Praat only tracks
   */
  prepare(files: string[], folder: string, isScored: boolean): Promise<() => Promise<unknown>>
  read(file: string, folder: string): PeerTrack
}

export async function tracksBy(tracker: Tracker, files: string[]): Promise<PeerTrack[]> {
  const folder = scratchFolder()
  const track = await tracker.prepare(files, folder, true)
  await track()
  return files.map((file) => tracker.read(file, folder))
}

async function run(program: string, args: string[]): Promise<Buffer> {
  try {
    return (await promisify(execFile)(program, args, { encoding: 'buffer', maxBuffer: 2 ** 28 })).stdout
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') throw new UserError(verbatim(`${program} is not installed`))
    throw error
  }
}

function pathFor(file: string, folder: string, extension: string): string {
  return join(folder, `${parse(file).name}.${extension}`)
}

/** A peer's contour runs straight across the frames that it calls unvoiced, as ours does. */
function peerTrack(hertz: Float32Array, firstSeconds: number): PeerTrack {
  const voiced = Uint8Array.from(hertz, (value) => Number(value > 0))
  return { f0Hz: bridged(hertz, voiced, Math.sqrt(FLOOR_HZ * CEILING_HZ)), voiced, firstSeconds }
}

export const TONEWRIGHT: Tracker = {
  name: 'Tonewright',
  prepare: (files, folder) =>
    Promise.resolve(() =>
      run(process.execPath, [installedPath('dist', 'tonewright.js'), 'track', ...files, '--out', folder]),
    ),
  read: (file, folder) => ({ ...readContourCsv(pathFor(file, folder, 'f0.csv')), firstSeconds: 0 }),
}

/** One process for all files, which Praat tracks on every core. */
function praat(name: string, method: 'ac' | 'cc'): Tracker {
  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`
  return {
    name,
    prepare(files, folder, isScored) {
      const lines = files.flatMap((file) => [
        `sound = Read from file: ${quoted(file)}`,
        `pitch = To Pitch (${method}): ${STEP_SECONDS}, ${FLOOR_HZ}, 15, "no", 0.03, 0.45, 0.01, 0.35, 0.14, ${CEILING_HZ}`,
        ...(isScored
          ? [
              'first = Get time from frame number: 1',
              'hertz# = List values in all frames: "Hertz"',
              `writeFileLine: ${quoted(pathFor(file, folder, 'txt'))}, first, " ", hertz#`,
            ]
          : []),
        'removeObject: sound, pitch',
      ])
      const script = join(folder, 'track.praat')
      writeFileSync(script, `${lines.join('\n')}\n`)
      return Promise.resolve(() => run('praat', ['--run', script]))
    },
    read(file, folder) {
      const [first, ...hertz] = readFileSync(pathFor(file, folder, 'txt'), 'utf8')
        .trim()
        .split(/\s+/)
        .map(Number)
      return peerTrack(new Float32Array(hertz), first)
    },
  }
}

/** One process a file, as many at a time as there are cores. Its input is bare floats on the scale of 16 bits. */
function sptk(name: string, algorithm: number): Tracker {
  return {
    name,
    async prepare(files, folder) {
      const waiting: { file: string; sampleRate: number }[] = []
      for (const file of files) {
        await withAudio(file, 0, async (signal) => {
          const samples = await signal.read(0, signal.samples)
          writeFileSync(
            pathFor(file, folder, 'raw'),
            samples.map((sample) => 32768 * sample),
          )
          waiting.push({ file, sampleRate: signal.sampleRate })
        })
      }
      const lane = async (): Promise<void> => {
        for (let next; (next = waiting.shift());) {
          const { file, sampleRate } = next
          const hop = Math.round(STEP_SECONDS * sampleRate)
          const flags = ['-a', algorithm, '-s', sampleRate / 1000, '-p', hop, '-L', FLOOR_HZ, '-H', CEILING_HZ, '-o', 1]
          const output = await run('sptk', ['pitch', ...flags.map(String), pathFor(file, folder, 'raw')])
          const hertz = new Float32Array(new Uint8Array(output).buffer)
          // At 44.1 kHz and its like, a whole number of samples is not quite 5 ms.
          const stride = (STEP_SECONDS * sampleRate) / hop
          const even = new Float32Array(hertz.length / stride).map((_, frame) => hertz[Math.round(frame * stride)])
          writeFileSync(pathFor(file, folder, 'f0'), even)
        }
      }
      return () => Promise.all(Array.from({ length: availableParallelism() }, lane))
    },
    read: (file, folder) =>
      peerTrack(new Float32Array(new Uint8Array(readFileSync(pathFor(file, folder, 'f0'))).buffer), 0),
  }
}

export const PRAAT = praat('Praat, autocorrelation', 'ac')
export const OTHER_PEERS = [praat('Praat, cross-correlation', 'cc'), sptk('RAPT (SPTK)', 0), sptk("SWIPE' (SPTK)", 1)]
