import { expect, it } from 'vitest'
import { matchSounds } from './match-sounds.ts'
import { phrasesBetweenPauses } from './phrases.ts'

/** A second of sound, silent after `seconds`. */
function tone(sampleRate, amplitude, { seconds = 1, offset = 0 } = {}) {
  const wave = (n) => (n < seconds * sampleRate ? amplitude * Math.cos((2 * Math.PI * 200 * n) / sampleRate) : 0)
  return { sampleRate, samples: Float32Array.from({ length: sampleRate }, (_, n) => offset + wave(n)) }
}
const peak = (samples) => Math.max(...samples.map(Math.abs))
const decibels = ({ samples }) => 20 * Math.log10(peak(samples.subarray(3000, 6000)) / Math.SQRT2)

it('gives sounds one rate and one level of speech, whatever their pauses and offsets, and fades them', async () => {
  const matched = (await matchSounds([tone(48000, 0.9, { offset: 0.05 }), tone(16000, 0.01, { seconds: 0.5 })])) ?? []
  expect(matched).toHaveLength(2)
  for (const sound of matched) {
    expect([sound.sampleRate, sound.samples.length]).toEqual([16000, 17920])
    expect(Math.abs(decibels(sound) + 26)).toBeLessThan(0.2)
    expect(peak(sound.samples.subarray(0, 970))).toBeLessThan(0.001)
    expect(peak(sound.samples.subarray(-970))).toBeLessThan(0.001)
  }
})

it('lowers all the sounds rather than clip one', async () => {
  const spiked = tone(16000, 0.02)
  spiked.samples[12000] = 1
  const [one, other] = (await matchSounds([spiked, tone(16000, 0.5)])) ?? []
  expect(peak(one.samples)).toBeCloseTo(0.98, 5)
  expect(decibels(other)).toBeLessThan(-30)
  expect(await matchSounds([spiked, tone(16000, 0)])).toBeUndefined()
})

it('cuts phrases at pauses, but not at the closure of a stop', () => {
  const times = [0, 0.4, 0.48, 1, 1.5, 2]
  const units = ['ka', '', 'ta', 'pau', 'na'].map((text, at) => ({ text, start: times[at], end: times[at + 1] }))
  expect(phrasesBetweenPauses(units, 2)).toEqual([
    { start: 0, end: 1.05 },
    { start: 1.45, end: 2 },
  ])
})
