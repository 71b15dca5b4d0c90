import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkLabels } from '../../core/methods/annotation/check-labels.ts'
import { guessRoles } from '../../core/methods/annotation/guess-roles.ts'
import { guessVocabulary } from '../../core/methods/annotation/vocabulary.ts'
import { SHIPPED_VOCABULARIES } from '../../core/methods/annotation/xjtobi/testing/labels.ts'
import { splitJoinedTones } from '../../core/methods/annotation/xjtobi/tones.ts'
import { signalOf } from '../../core/audio/signal.ts'
import { readTextGrid } from '../../core/formats/textgrid-reader.ts'
import { trackPitch } from '../../core/methods/pitch/track-pitch.ts'
import { STEP_SECONDS } from '../../core/methods/pitch/track.ts'
import { demoFiles } from './demo-files.ts'
import { layOut } from './lay-out.ts'
import { SENTENCES } from './sentences.ts'
import { SAMPLE_RATE } from './synthesise.ts'

const FOLDER = join(import.meta.dirname, '../../resources/demo/japanese-synthetic')

function samplesOf(wav: Uint8Array): Float32Array {
  return Float32Array.from(new Int16Array(Uint8Array.from(wav.subarray(44)).buffer), (value) => value / 32768)
}

describe.each(SENTENCES)('the shipped synthetic-$name', (sentence) => {
  const { seconds, targets } = layOut(sentence)
  const samples = samplesOf(readFileSync(join(FOLDER, `synthetic-${sentence.name}.wav`)))
  const textGrid = readFileSync(join(FOLDER, `synthetic-${sentence.name}.TextGrid`), 'utf8')

  test('is what the script makes', () => {
    const made = demoFiles(sentence)
    expect(made.textGrid).toBe(textGrid)
    expect(samplesOf(made.wav).findIndex((value, index) => !(Math.abs(value - samples[index]) < 1e-4))).toBe(-1)
  })

  test('is recognised as X-JToBI and has no problems', () => {
    const { tiers } = readTextGrid(textGrid)
    const checked = guessRoles(tiers, []).map((guess, id) => {
      const role = guess ?? null
      const tier = { ...tiers[id], items: splitJoinedTones(tiers[id].items) }
      return { ...tier, id, role, vocabulary: guessVocabulary(tier, role, SHIPPED_VOCABULARIES) }
    })
    expect(checked.map(({ vocabulary }) => vocabulary?.name)).toEqual([
      undefined,
      ...['segments', 'breaks', 'tones', 'prominence', 'misc'].map((name) => `x-jtobi-${name}`),
    ])
    expect(checkLabels(checked, seconds)).toEqual([])
  })

  test('is tracked to within a semitone and a half at every tone', async () => {
    const { f0Hz } = await trackPitch(signalOf(samples, SAMPLE_RATE), { floorHz: 60, ceilingHz: 500 })
    const errorsCents = targets.map(
      ({ time, hertz }) => 1200 * Math.log2(f0Hz[Math.round(time / STEP_SECONDS)] / hertz),
    )
    expect(Math.max(...errorsCents.map(Math.abs))).toBeLessThan(150)
  })
})

test('the files keep to their budget, and the notice calls them synthetic', () => {
  expect(readdirSync(FOLDER).reduce((bytes, name) => bytes + statSync(join(FOLDER, name)).size, 0)).toBeLessThan(
    520_000,
  )
  expect(readFileSync(join(FOLDER, '../NOTICE'), 'utf8')).toMatch(/japanese-synthetic\/ are SYNTHETIC/)
})
