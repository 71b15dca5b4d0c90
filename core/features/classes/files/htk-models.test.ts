import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { htkModelList, htkModels } from './htk-models.ts'
import { sampleDocument } from './testing/sample-document.ts'

/** The part of HTK's definition language that one-dimensional, three-state models use. */
const NUMBER = String.raw`\s+-?\d\.\d+e[+-]\d+`
const NAME = String.raw`"(?:[!#-\[\]-~]|\\["\\]|\\[0-3][0-7]{2})+"`
const STATES = [2, 3, 4].map((state) => String.raw`\s+<STATE> ${state}\s+<MEAN> 1${NUMBER}\s+<VARIANCE> 1${NUMBER}`)
const MODEL = String.raw`\s+~h ${NAME}\s+<BEGINHMM>\s+<NUMSTATES> 5${STATES.join('')}\s+<TRANSP> 5(?:${NUMBER}){25}\s+<ENDHMM>`
const GRAMMAR = new RegExp(String.raw`^~o\s+<STREAMINFO> 1 1\s+<VECSIZE> 1 <NULLD> <USER> <DIAGC>(?:${MODEL})+\n$`)

function bytesOf(quoted: string): Buffer {
  const unescaped = quoted
    .slice(1, -1)
    .replace(/\\(\d{3}|.)/g, (_, code: string) => (code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : code))
  return Buffer.from(unescaped, 'latin1')
}

it('writes means, variances and transitions in order', () => {
  const document = sampleDocument(['a'])
  const numbers = htkModels(document).match(new RegExp(NUMBER, 'g'))?.map(Number)
  const expected = [-1200, 900, 0, 900, -500, 900, ...document.classes[0].transitions.flat()]
  expect(numbers).toEqual(expected.map((value) => expect.closeTo(value, 6)))
})

it('escapes names as HTK reads them', () => {
  const names = htkModelList(sampleDocument(['上 "a"\\\n'])).trimEnd()
  expect(bytesOf(names).toString()).toBe('c1_上_"a"\\_')
})

it('is grammatical, with distinct names that fit HTK’s buffer, whatever the classes are called', async () => {
  const anyName = fc.oneof(fc.string(), fc.string({ unit: 'binary', maxLength: 300, size: 'max' }))
  await fc.assert(
    fc.property(anyName, (name) => {
      const document = sampleDocument([name, name], 0)
      const names = htkModelList(document).trimEnd().split('\n')
      expect(htkModels(document)).toMatch(GRAMMAR)
      expect(htkModels(document).match(/(?<=^~h ).*/gm)).toEqual(names)
      expect(new Set(names).size).toBe(2)
      expect(bytesOf(names[0]).length).toBeLessThan(256)
    }),
    { seed: 1 },
  )
})
