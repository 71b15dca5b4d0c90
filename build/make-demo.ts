/**
 * Rebuilds resources/demo from Debian's festvox-ru: `node build/make-demo.ts CORPUS`, where CORPUS holds the package's
 * wav/ and lab/ folders and its copyright file. Needs the `flac` encoder.
 */
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { causeOf, UserError } from '../core/errors.ts'
import { verbatim } from '../core/output/message.ts'

const BUDGET_BYTES = 4_400_000
const DEMO_FOLDER = join(import.meta.dirname, '../resources/demo')

const CREDIT = `The recordings in japanese-synthetic/ are SYNTHETIC. Nobody spoke them and nobody transcribed
them: the formant synthesiser in build/synthetic-demo/ made the sound from the labels, which a
language model wrote. They show how X-JToBI labels look, and are no evidence about Japanese
speech. They contain nothing from the Corpus of Spontaneous Japanese, and are under the
project's MIT licence.

The speech and phone labels in russian/ are an excerpt from the Russian voice for Festival
by Nickolay V. Shmyrev, as distributed in Debian's package festvox-ru.

Modifications: only the first recordings are included, and their audio is compressed from WAV
to FLAC without loss. The label files are unchanged.

The package's copyright file follows. Nothing from its debian/ folder is included here.

`

/** Encodes to a file, since the encoder cannot go back to put the checksum in the header of a stream. */
function flacOf(wavPath: string): Buffer {
  const scratch = mkdtempSync(join(tmpdir(), 'tonewright-demo-'))
  try {
    const flacPath = join(scratch, 'audio.flac')
    execFileSync('flac', ['--best', '--verify', '--silent', '--no-padding', '--no-seektable', '-o', flacPath, wavPath])
    return readFileSync(flacPath)
  } catch (error) {
    throw new UserError(verbatim(`flac could not encode ${wavPath}: ${causeOf(error)}`))
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

/** The notice and as many of the first recordings as fit, by their paths within the demo folder. */
function excerptOf(corpus: string): Map<string, Buffer> {
  const missing = ['wav', 'lab', 'copyright'].find((name) => !existsSync(join(corpus, name)))
  if (missing) throw new UserError(verbatim(`${join(corpus, missing)}: no such file or folder`))
  const notice = Buffer.concat([Buffer.from(CREDIT), readFileSync(join(corpus, 'copyright'))])
  const files = new Map<string, Buffer>([['NOTICE', notice]])
  let bytes = notice.length
  const recordings = readdirSync(join(corpus, 'wav')).filter((name) => name.endsWith('.wav'))
  if (recordings.length === 0) throw new UserError(verbatim(`${join(corpus, 'wav')}: holds no WAV files`))
  for (const name of recordings.sort()) {
    const stem = basename(name, '.wav')
    const audio = flacOf(join(corpus, 'wav', name))
    const labels = readFileSync(join(corpus, 'lab', `${stem}.lab`))
    bytes += audio.length + labels.length
    if (bytes > BUDGET_BYTES) break
    files.set(`russian/flac/${stem}.flac`, audio).set(`russian/lab/${stem}.lab`, labels)
  }
  return files
}

try {
  const corpus = process.argv[2]
  if (!corpus) throw new UserError(verbatim('usage: node build/make-demo.ts CORPUS'))
  const files = excerptOf(corpus)
  rmSync(join(DEMO_FOLDER, 'russian'), { recursive: true, force: true })
  for (const [path, content] of files) {
    mkdirSync(dirname(join(DEMO_FOLDER, path)), { recursive: true })
    writeFileSync(join(DEMO_FOLDER, path), content)
  }
  console.log(`Wrote ${files.size} files to ${DEMO_FOLDER}`)
} catch (error) {
  if (!(error instanceof UserError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
