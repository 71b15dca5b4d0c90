import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { withAudio } from '../../audio/audio-file.ts'
import { encodeWav } from '../../audio/encode-wav.ts'
import { largestDifference, noise } from '../../methods/kernels/testing/plain-pitch-kernels.ts'
import { syntheticVoice } from '../../methods/pitch/testing/synthetic-voice.ts'
import { trackPitch } from '../../methods/pitch/track-pitch.ts'
import { trackInPool } from './track-in-pool.ts'
import { WorkerPool } from '../../runtime/worker-pool.ts'

const folder = mkdtempSync(join(tmpdir(), 'tonewright-pieces-'))
const pools = [new WorkerPool(1), new WorkerPool(3)]
afterAll(async () => {
  await Promise.all(pools.map((pool) => pool.close()))
  rmSync(folder, { recursive: true })
})

// Three pieces. The first joint, at 81 s, lies in a phrase, and the second, at 162 s, in a pause longer than the
// margins. The speech sinks by 16 dB on the way; much lower, it would be a toss-up whether it is the speaker's.
const sampleRate = 11025
const phrase = syntheticVoice((seconds) => (seconds < 1.9 ? 150 + 40 * Math.sin(4 * seconds) : 0), 2.5, sampleRate)
const hiss = noise(50_021, 1)
const samples = new Float32Array(243 * sampleRate + 77).map((_, i) => {
  const seconds = i / sampleRate
  const voice = Math.abs(seconds - 162) < 12 ? 0 : phrase[i % phrase.length] * 0.16 ** (seconds / 243)
  return voice + 3e-4 * hiss[i % hiss.length]
})
const audioPath = join(folder, 'long.wav')
writeFileSync(audioPath, encodeWav(samples, sampleRate))
const input = { audioPath, channel: 1, samples: samples.length, sampleRate, range: { floorHz: 90, ceilingHz: 260 } }
const { signal } = new AbortController()

test('pieces join into the undivided track, on any number of threads', async () => {
  const fractions = []
  const [alone, shared, whole] = await Promise.all([
    trackInPool(pools[0], input, signal, () => {}),
    trackInPool(pools[1], input, signal, (fraction) => fractions.push(fraction)),
    withAudio(audioPath, 0, (audio) => trackPitch(audio, input.range)),
  ])
  for (const field of Object.keys(whole)) expect(largestDifference(shared[field], alone[field])).toBe(0)
  expect(whole.voiced[81 * 200]).toBe(1)
  expect(largestDifference(shared.voiced, whole.voiced)).toBe(0)
  expect(largestDifference(shared.voicing, whole.voicing)).toBeLessThan(0.01)
  // Each piece loses its own mean, and that rounding can tip a frame here and there, but not at the joints.
  const moved = [...whole.f0Hz.keys()].filter((frame) => Math.abs(shared.f0Hz[frame] - whole.f0Hz[frame]) > 0.05)
  expect(moved.filter((frame) => whole.voiced[frame]).length).toBeLessThan(20)
  expect(moved.filter((frame) => [81, 162].some((joint) => Math.abs(frame / 200 - joint) < 0.5))).toEqual([])
  expect(largestDifference(shared.f0Hz, whole.f0Hz)).toBeLessThan(0.5)
  expect(largestDifference(shared.intensityDb, whole.intensityDb)).toBeLessThan(0.1)
  expect(shared.classes.filter((name, frame) => name !== whole.classes[frame]).length).toBeLessThan(5)
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
  expect(fractions.at(-1)).toBeCloseTo(1)
}, 60_000)

test('a long recording that has changed is refused', async () => {
  await expect(trackInPool(pools[1], { ...input, audioHash: '00' }, signal, () => {})).rejects.toThrow('has changed')
})
