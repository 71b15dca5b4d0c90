import { expect, it } from 'vitest'
import { modelOf } from '../../../methods/classes/testing/synthetic.ts'
import { FormatError } from '../../../errors.ts'
import { inventoryJson } from './inventory-json.ts'
import { readInventoryFile } from './read-inventory.ts'
import { sampleDocument } from './testing/sample-document.ts'

const model = { id: 1, ...modelOf([0, 100, 200]) }
const withRow = (row: number, values: number[]) => ({ transitions: model.transitions.with(row, values) })

it('reads back what was exported', () => {
  const document = sampleDocument()
  const file = readInventoryFile(`\uFEFF${inventoryJson(document).replaceAll('\n', '\r\n')}`)
  expect(file).toMatchObject({ name: 'ma', settings: { normalise: 'speaker', method: 'split', tier: 'ma', seed: 7 } })
  expect(file.classes).toEqual(
    document.classes.map(({ id, name, meansCents, variances, transitions }) => ({
      id,
      name,
      meansCents,
      variances,
      transitions,
    })),
  )
})

it('needs only the models', () => {
  expect(readInventoryFile(JSON.stringify({ classes: [model] }))).toEqual({
    name: '',
    settings: { normalise: 'none' },
    classes: [{ ...model, name: 'C1' }],
    speakers: [],
  })
})

it('takes knots for sloped classes whatever method is named, but not for only some', () => {
  const sloped = { ...model, id: 2, knotsCents: [0, 50, 150, 200] }
  expect(readInventoryFile(JSON.stringify({ referenceHz: 220, classes: [sloped] }))).toMatchObject({
    settings: { method: 'sloped' },
    classes: [{ knotsCents: [1200, 1250, 1350, 1400] }],
  })
  expect(() => readInventoryFile(JSON.stringify({ classes: [model, sloped] }))).toThrow(/knotsCents.*every class/)
})

it('converts another reference, unless the means are relative', () => {
  const meansFor = (normalise: string) =>
    readInventoryFile(JSON.stringify({ referenceHz: 220, settings: { normalise }, classes: [model] })).classes[0]
      .meansCents
  expect(meansFor('none')).toEqual([1200, 1300, 1400])
  expect(meansFor('unit')).toEqual([0, 100, 200])
})

it.each([
  [{ id: 1 }, '"id": 1 is used twice'],
  [{ id: 2 ** 32 + 1 }, '"id": an id cannot exceed'],
  [{ meansCents: [1, 2] }, '"meansCents": there must be three numbers'],
  [{ meansCents: [1, 2, 1e9] }, '"meansCents", entry 3: this is no pitch'],
  [{ variances: [1, 0, 1] }, '"variances", entry 2: a variance must be at least'],
  [{ variances: undefined }, '"variances": this field is required'],
  [{ transitions: [...model.transitions, [1, 0, 0, 0, 0]] }, '"transitions": there must be five rows'],
  [withRow(1, [0, 0.5, 0.5]), '"transitions", entry 2: a row must have five'],
  [withRow(1, [0, 0.5, 0.2, 0, 0]), '"transitions", entry 2: the probabilities add up to 0.7'],
  [withRow(1, [0, 0.5, 0, 0.5, 0]), '"transitions", entry 2: a class cannot go from state 1 to state 3'],
  [withRow(2, [0, 0, 1, 0, 0]), '"transitions", entry 3: state 2 is never left'],
])('names the place and the cause of fault %#', (fault, message) => {
  const read = () => readInventoryFile(JSON.stringify({ classes: [model, { ...model, id: 2, ...fault }] }))
  expect(read).toThrow(FormatError)
  expect(read).toThrow(`"classes", entry 2, ${message}`)
})

it.each([
  ['{\n"classes": [', 'line 2: not valid JSON'],
  [JSON.stringify({ settings: { method: 'Ward' }, classes: [model] }), '"settings", "method"'],
  ['{"classes": []}', 'at least one class'],
  [JSON.stringify({ settings: { normalise: 'z' }, classes: [model] }), '"settings", "normalise"'],
])('refuses file %#', (text, message) => {
  expect(() => readInventoryFile(text)).toThrow(message)
})
