import { expect, it } from 'vitest'
import { namesFor, PRESETS, suitedFolds } from './presets.ts'

it('never gives a model set a name that is taken, unless it was typed', () => {
  expect(namesFor(PRESETS.units, '', ['prosodic', 'prosodic-2'])).toEqual(['prosodic-3', 'phone'])
  expect(namesFor(PRESETS.prosodic, 'mine', ['mine'])).toEqual(['mine'])
  expect(namesFor(PRESETS.voicing, 'slt', [])).toEqual(['slt-phone-msd', 'slt-phone-gtd'])
  expect(namesFor(PRESETS.voice, '', ['voice'])).toEqual(['voice-2'])
  expect(new Set(namesFor(PRESETS.sources, '', [])).size).toBe(3)
})

it('asks for no more folds than the smallest corpus of a comparison can fill', () => {
  const [large, small, talk, single] = [
    [600, 5000],
    [6, 12],
    [1, 900],
    [1, 3],
  ].map(([usable, seconds]) => ({ usable, seconds }))
  expect([[large], [large, small], [talk], [single]].map(suitedFolds)).toEqual([10, 6, 10, undefined])
})
