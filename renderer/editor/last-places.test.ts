import { expect, it } from 'vitest'
import { placesIn, PROJECTS_KEPT, RECORDINGS_KEPT, withPlace, type LastPlace } from './last-places.ts'

const placeIn = (recordingId: number, anchor = 1): LastPlace => ({
  recordingId,
  seconds: 9,
  view: { start: 0, end: 2 },
  anchor,
  head: anchor,
})

it('keeps one place a recording, the latest first, and forgets the oldest recordings and projects', () => {
  let saved: unknown
  for (let id = 0; id <= RECORDINGS_KEPT; id++) saved = withPlace(saved, 'a', placeIn(id))
  saved = withPlace(saved, 'a', placeIn(7, 2))
  const places = placesIn(saved, 'a')
  expect([places.length, places[0], places.at(-1)]).toEqual([RECORDINGS_KEPT, placeIn(7, 2), placeIn(1)])
  for (let project = 0; project < PROJECTS_KEPT; project++) saved = withPlace(saved, `${project}`, placeIn(1))
  expect([placesIn(saved, 'a'), placesIn(saved, '0')]).toEqual([[], [placeIn(1)]])
})

it('passes over damaged settings', () => {
  expect(placesIn('places', 'a')).toEqual([])
  const places = [null, { ...placeIn(1), view: null }, placeIn(2)]
  expect(placesIn([null, { path: 'a' }, { path: 'a', places }], 'a')).toEqual([placeIn(2)])
})
