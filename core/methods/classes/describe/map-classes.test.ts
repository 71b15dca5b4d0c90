import { expect, it } from 'vitest'
import { profileOf } from './class-profile.ts'
import { mapClasses } from './map-classes.ts'

const TONES = [
  [5, 5, 5],
  [3, 3.5, 5],
  [2, 1, 4],
  [5, 3, 1],
]

function classOf(id: number, contours: number[][]) {
  const members = contours.map((cents) => ({ cents: Float32Array.from(cents), seconds: 0.2 }))
  return { id, profile: profileOf(members, { bottomCents: 0, topCents: 1000 }) }
}

const voice = (bottomCents: number, levelCents: number, ids: number[]) =>
  TONES.map((tone, index) =>
    classOf(
      ids[index],
      [-0.2, 0.2].map((shift) => tone.map((level) => bottomCents + (level + shift) * levelCents)),
    ),
  )

it('pairs the tones of a low, narrow voice with those of a high, wide one', () => {
  expect(mapClasses(voice(-300, 80, [1, 2, 3, 4]), voice(900, 300, [8, 5, 7, 6]).reverse())).toEqual(
    [8, 5, 7, 6].map((to, index) => ({ from: index + 1, to, distance: expect.closeTo(0, 4) })),
  )
})

it('measures distance in standard deviations', () => {
  const levels = [classOf(1, [[-70, -70]]), classOf(2, [[70, 70]])]
  expect(mapClasses(levels, [classOf(3, [[500, 500]])])).toEqual([1, 2].map((from) => ({ from, to: 3, distance: 1 })))
})

it('leaves out classes without members', () => {
  const [empty, level] = [classOf(1, []), classOf(2, [[0, 0]])]
  expect(mapClasses([empty, level], [empty, level])).toEqual([{ from: 2, to: 2, distance: 0 }])
  expect(mapClasses([level], [empty])).toEqual([])
})
