import { expect, it } from 'vitest'
import type { DocumentSettings } from './document.ts'
import { methodsParagraph, methodsReferences } from './methods-paragraph.ts'
import { sampleDocument } from './testing/sample-document.ts'

const document = sampleDocument()
const using = (settings: Partial<DocumentSettings>) => ({
  ...document,
  settings: { ...document.settings, ...settings },
})

it('states the material, the settings and the error', () => {
  const paragraph = methodsParagraph(using({ split: 3, criterion: 'rmsev', corpus: 'read', where: 'tone=H' }))
  for (const fact of [
    ...['Tonewright 1.2.3', '6 intervals of the tier “ma”', '“tone=H”', '1 recording of the corpus “read”', 'seed 7'],
    ...[
      '2 intervals as shorter',
      'kept 1 unit',
      'speaker’s mean',
      'the 3 classes with the greatest variance',
      '141.4 ± 5.0 cents',
    ],
  ]) {
    expect(paragraph).toContain(fact)
  }
})

it('describes and cites only the method that was used', () => {
  const clustered = using({ method: 'hierarchical', linkage: 'average' })
  expect(methodsParagraph(clustered)).toMatch(/Kaland, 2023.*average linkage/)
  expect(methodsParagraph(clustered)).not.toMatch(/splitting|went to the class/)
  expect(methodsReferences(clustered).map((reference) => reference.split(',')[0])).toEqual(['Kaland', 'Lolive'])
  expect(methodsParagraph(using({ method: 'refined' }))).toContain('least squares')
  expect(methodsReferences(document)).toHaveLength(1)
})

it('claims no training for classes that were only applied', () => {
  const paragraph = methodsParagraph({ ...using({ method: 'hierarchical' }), origin: 'tones' })
  expect(paragraph).toMatch(/likeliest Viterbi path.*learnt elsewhere \(tones\)/)
  expect(paragraph).not.toMatch(/seed|validation|Kaland/)
})

it('owns up to edits and earlier steps, and gives stability only for classes as they were learnt', () => {
  const stable = { ...document, stability: [{ classes: 2, index: 0.87 }] }
  expect(methodsParagraph(stable)).toContain('0.87')
  const edited = methodsParagraph({ ...stable, edits: ['Move a member'] })
  expect(edited).toContain('edited (1 change)')
  expect(edited).not.toContain('0.87')
  expect(edited).not.toContain('earlier step')
  for (const edits of [[], ['Split C1']])
    expect(methodsParagraph({ ...document, stepClasses: 1, edits })).toContain(
      'earlier step of that run, with 1 class,',
    )
})
