import { expect, it } from 'vitest'
import { intervalsOf } from '../methods/annotation/syllables/testing/shipped-sets.ts'
import { contextUnits } from '../methods/hsmm/contexts/context-units.ts'
import { recordingOf } from '../methods/hsmm/contexts/testing/recordings.ts'
import { writeHtsLabels } from './hts-labels.ts'
import { readHtk } from './htk.ts'
import { linesOf } from './label-syntax.ts'

it('writes whole units of 100 ns, and labels from which the phones can be read', () => {
  const text = writeHtsLabels(contextUnits(recordingOf({ phone: intervalsOf('sil ʃ a', 0.1) }, 'ipa'), 'phone'))
  expect(text).toMatch(/\n2000000 3000000 sil\^ʃ-a\+xx=xx\/\S+\n$/)
  expect(readHtk(linesOf(text)).tiers[0].items.map(({ text }) => text)).toEqual(['sil', 'ʃ', 'a'])
})
