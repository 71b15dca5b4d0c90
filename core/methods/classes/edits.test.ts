import { expect, it } from 'vitest'
import { mergeClasses, numberedClasses, splitClass } from './edits.ts'
import { METHODS } from './inventory.ts'
import { learnInventory } from './learn-inventory.ts'
import { glides } from './testing/synthetic.ts'

it.each(METHODS)('fits no merged or split class of %s to a validation unit', (method) => {
  const settings = { method, classes: 2, split: 1, criterion: 'cmse', linkage: 'ward', seed: 1 } as const
  const learnt = learnInventory(glides(90, 1), settings)
  const state = numberedClasses(learnt.models, learnt)
  const edited = (validationSeed: number) => {
    const [own, others] = [glides(90, 1), glides(90, validationSeed)]
    const units = learnt.sets.map((set, unit) => ({ ...(set === 'validation' ? others : own)[unit], set }))
    const merged = mergeClasses(state, units, state.classes, settings)
    return [merged.classes, splitClass(merged, units, merged.classes[0], settings).classes]
  }
  const [merged, split] = edited(1)
  expect([merged, split]).toEqual(edited(2))
  expect(split.map((it) => Object.keys(it).sort())).toEqual(state.classes.map((it) => Object.keys(it).sort()))
})
