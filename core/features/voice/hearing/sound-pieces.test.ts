import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { withAudio } from '../../../audio/audio-file.ts'
import { encodeWav, wavHeader } from '../../../audio/encode-wav.ts'
import { signalOf } from '../../../audio/signal.ts'
import { CancelledError } from '../../../errors.ts'
import { installedPath } from '../../../installation.ts'
import { drawNormal, seededRandom } from '../../../methods/numerics/random.ts'
import { trackPitch } from '../../../methods/pitch/track-pitch.ts'
import { psola } from '../../../methods/voice/resynthesis/psola.ts'
import { OutputWriter } from '../../../output/files/output-writer.ts'
import { withWriter } from '../../../output/files/write-output.ts'
import { verbatim } from '../../../output/message.ts'
import { workbench } from '../../../testing/workbench.ts'
import { retunedSound } from './contour-sounds.ts'
import { joinedPieces, jointsOfTrack } from './sound-pieces.ts'
import { writePiecedSound } from './write-sound.ts'

const RATE = 16_000
const bench = workbench()

async function joined(sound): Promise<Float32Array> {
  const parts = []
  for await (const { samples } of joinedPieces(sound)) parts.push(Buffer.from(samples.slice().buffer))
  return new Float32Array(new Uint8Array(Buffer.concat(parts)).buffer)
}

/** Real speech, repeated to a length that takes three pieces. */
async function longSpeech(): Promise<Float32Array> {
  const path = installedPath('resources/demo/russian/flac/ru_0001.flac')
  const once = await withAudio(path, 0, (signal) => signal.read(0, signal.samples))
  return new Float32Array(75 * RATE + 123).map((_, at) => once[at % once.length])
}

it('retunes in pieces as it does in one', async () => {
  const speech = await longSpeech()
  const audio = { audioPath: bench.scratch.write('a.wav', encodeWav(speech, RATE)), channel: 1, sampleRate: RATE }
  const track = await trackPitch(signalOf(speech, RATE), { floorHz: 60, ceilingHz: 400 })
  const targetHz = track.f0Hz.map((hz) => 1.2 * hz)
  const seconds = speech.length / RATE
  const joints = jointsOfTrack(seconds, track)
  const tasks = await import('../tasks/sounds.ts')
  const context = { pool: { run: (_, name, input) => tasks[name](input) } }
  const render = (span) => retunedSound(audio, { kind: 'resynthesis', track, targetHz }, span, context)
  const [pieces, whole] = [
    await joined({ joints, seconds, render }),
    await psola(signalOf(speech, RATE), track, targetHz),
  ]
  expect(joints.length).toBeGreaterThan(1)
  expect(pieces.length).toBe(whole.length)
  expect(pieces.reduce((most, value, at) => Math.max(most, Math.abs(value - whole[at])), 0)).toBeLessThan(2 ** -15)
})

it('exports a long recording at its full length, and the original sample for sample', async () => {
  const recorded = encodeWav(await longSpeech(), RATE)
  bench.scratch.write('m1/long.wav', recorded)
  await bench.import(['m1'])
  await bench.ask('corpus.analyse')
  for (const what of ['original', 'corrected', 'vocoded'] as const) {
    const { files } = await bench.ask('sound.export', { what, out: bench.scratch.path(what) })
    const written = readFileSync(files[0])
    // The vocoder ends on a whole frame.
    expect(Math.abs(written.length - recorded.length)).toBeLessThan(what === 'vocoded' ? 160 : 1)
    expect(written.equals(recorded) || what !== 'original').toBe(true)
  }
})

it('keeps the level of unrelated noise across the joints', async () => {
  const random = seededRandom(1)
  const render = async ({ start, end }) => ({
    samples: new Float32Array((end - start) * RATE).map(() => drawNormal(random)),
    sampleRate: RATE,
  })
  const joints = Array.from({ length: 20 }, (_, index) => index + 1)
  const samples = await joined({ joints, seconds: 21, render })
  const faded = joints.flatMap((time) => [...samples.subarray(time * RATE, time * RATE + 320)])
  expect(faded.reduce((sum, value) => sum + value ** 2, 0) / faded.length).toBeCloseTo(1, 1)
})

function writeRamp(yieldOrCancel: () => Promise<void>): Promise<boolean> {
  const folder = bench.scratch.path('out')
  const render = async ({ start, end }) => ({
    samples: new Float32Array((end - start) * RATE).map((_, at) => (start + at / RATE) / 4),
    sampleRate: RATE,
  })
  const writer = new OutputWriter({ folder, kind: 'sound', replace: false, whyOriginal: async () => undefined })
  const sound = { joints: [2.5, 5], seconds: 8, render }
  return withWriter(writer, () => writePiecedSound(`${folder}/a.wav`, sound, { yieldOrCancel }, () => {}))
}

it('turns the whole sound down when a late piece would clip', async () => {
  await writeRamp(async () => {})
  const samples = await withAudio(bench.scratch.path('out/a.wav'), 0, (signal) => signal.read(0, signal.samples))
  expect(samples.length).toBe(8 * RATE)
  for (const time of [1, 2.51, 4, 7.9]) expect(samples[Math.round(time * RATE)]).toBeCloseTo(time / 8, 3)
})

it.each([2, 4])('leaves nothing behind when it is cancelled at step %i', async (steps) => {
  const cancel = async () => {
    if (--steps === 0) throw new CancelledError(verbatim('Cancelled.'))
  }
  await expect(writeRamp(cancel)).rejects.toThrow(CancelledError)
  expect(readdirSync(bench.scratch.path('out'))).toEqual([])
})

it('refuses a length that a WAV header cannot state', () => {
  expect(() => wavHeader(2 ** 31, RATE)).toThrow('too long for a WAV file')
})
