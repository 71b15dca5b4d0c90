import { expect, it } from 'vitest'
import { profiledClasses, type OpenInventory } from './open-inventory.ts'

it('gives Chao numbers their height back when each unit’s mean was taken out', () => {
  // Synthetic: high and low level tones of two speakers an octave apart.
  const units = [800, 0, 2000, 1200].map((offsetCents, unit) => ({
    ...{ speaker: unit < 2 ? 'low' : 'high', start: 0, end: 0.2 },
    ...{ offsetCents, cents: new Float32Array(5) },
  }))
  const state = { classes: [{ id: 1 }, { id: 2 }], classIds: Int32Array.of(1, 2, 1, 2) }
  const open = { inventory: { settings: { normalise: 'unit' } }, units, state } as unknown as OpenInventory
  expect(profiledClasses(open).map(({ profile }) => profile.chao)).toEqual(['55', '11'])
})
