import { expect, it } from 'vitest'
import { adaptationOf, adapted, pitchOf } from './adaptation.ts'

const woman = { speaker: 'anna', levelCents: 1300, rangeCents: 800, offsetCents: 0, scale: 1 }
const man = { speaker: 'boris', levelCents: 100, rangeCents: 400 }

it('puts another speaker’s median and range on the learning speaker’s, and can be undone', () => {
  const {
    cents,
    offsetCents,
    scale = 1,
  } = adapted(Float32Array.of(-100, 100, 300), 0, adaptationOf(man, [woman], 'none'))
  expect([...cents]).toEqual([900, 1300, 1700])
  expect([...cents].map((value) => value * scale + offsetCents)).toEqual([-100, 100, 300])
  expect([...adapted(Float32Array.of(200, 400), 300, adaptationOf(man, [woman], 'unit')).cents]).toEqual([-200, 200])
})

it('treats a known speaker as in learning, but not a namesake with another voice', () => {
  const learnt = [{ ...woman, offsetCents: 1250 }]
  expect(adaptationOf({ ...woman, levelCents: 1380 }, learnt, 'speaker')).toEqual({
    offsetCents: 1250,
    scale: 1,
    isNew: false,
  })
  expect(adaptationOf({ ...man, speaker: 'anna' }, learnt, 'speaker')).toEqual({
    offsetCents: 75,
    scale: 0.5,
    isNew: true,
  })
})

it('leaves absolute pitch that was asked for, and the range of very little speech', () => {
  expect(adaptationOf(man, [woman, { ...woman, speaker: 'vera' }], 'none')).toMatchObject({ offsetCents: 0, scale: 1 })
  expect(adaptationOf(pitchOf(Float32Array.of(0, 100, 110)), [woman], 'none')).toMatchObject({
    offsetCents: -1200,
    scale: 1,
  })
})
