import { expect, it } from 'vitest'
import { sampleModel } from '../model/testing/sample-model.ts'
import { engineDifferences, pausePatterns } from './engine-differences.ts'
import { patternList } from './tree-block.ts'

const unit = (name: string, label: string, kind = 'speech', end = 0.1) => ({ start: 0, end, name, label, kind })

it('writes patterns with quotation marks bare, and refuses those that the engine would misread', () => {
  expect(patternList(['*-a+*', '*-"a+*'])).toBe('"*-a+*",*-"a+* ')
  expect(() => patternList(['"a^*'])).toThrow('quotation mark')
  expect(() => patternList(['あ'.repeat(400)])).toThrow('longer than the 1000 bytes')
})

it('switches global variance off in pauses, as the labels spell them', () => {
  const units = [unit('<p>', 'a^a-~3Cp~3E+a=a', 'pause'), unit('h#', 'a-h#+a', 'pause'), unit('a', 'a-a+a')]
  expect(pausePatterns(units)).toEqual(['*-sil+*', '*-pau+*', '*-~3Cp~3E+*', '*-h#+*'])
})

it('counts the phones that the engine lengthens, and the labels that it answers otherwise', () => {
  const model = { ...sampleModel(), questions: [{ name: 'one letter', patterns: ['*-?+*'] }] }
  const units = [unit('a', 'ʂ-a+a', 'speech', 0.02), unit('ʂ', 'a-ʂ+a'), unit('ts', 'a-ts+a')]
  expect(engineDifferences(model, units).join('\n')).toMatch(/lengthens 1 phone .*\n.*otherwise for 1 label /)
  expect(engineDifferences(model, units.slice(2)).join('\n')).not.toMatch(/lengthens|otherwise/)
})
