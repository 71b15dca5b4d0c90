import { describe, expect, it } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { candidatesOf } from './candidates.ts'
import { cepstrogramImage } from './cepstrogram-image.ts'
import { correctedTrack } from './corrections.ts'
import { doubtsOf } from './doubts.ts'
import { searchThroughPin } from './pinned-search.ts'
import { syntheticVoice } from './testing/synthetic-voice.ts'
import { trackPitch } from './track-pitch.ts'

const f0At = (seconds) => (seconds < 0.1 || seconds > 1.1 ? 0 : 200 + 30 * Math.sin(6 * seconds))
const signal = signalOf(syntheticVoice(f0At, 1.2), 16000)
const range = { floorHz: 70, ceilingHz: 500 }
const track = await trackPitch(signal, range)
const frames = (first, pastLast) => Array.from({ length: pastLast - first }, (_, index) => first + index)
const centsOff = (hz, frame, factor = 1) => Math.abs(1200 * Math.log2(hz / (factor * f0At(frame * 0.005))))
const halved = correctedTrack(
  track,
  frames(80, 160).map((frame) => ({ frame, f0Hz: track.f0Hz[frame] / 2 })),
)

describe('a pin', () => {
  it('mends a whole stretch in the wrong octave from one rough click', async () => {
    const values = await searchThroughPin(signal, halved, range, { frame: 100, f0Hz: f0At(0.5) * 1.04 })
    const mended = correctedTrack(halved, values)
    expect(Math.max(...frames(40, 200).map((frame) => centsOff(mended.f0Hz[frame], frame)))).toBeLessThan(30)
    expect(values.length).toBeLessThan(100)
  })

  it('is obeyed against the tracker’s own preference', async () => {
    const values = await searchThroughPin(signal, track, range, { frame: 100, f0Hz: f0At(0.5) / 2 })
    const inner = values.filter(({ frame }) => frame > 40 && frame < 200)
    expect([inner.length, Math.max(...inner.map(({ frame, f0Hz }) => centsOff(f0Hz, frame, 0.5))) < 30]).toEqual([
      159,
      true,
    ])
  })

  it('voices an unvoiced stretch along the ridge, and no further', async () => {
    const cut = correctedTrack(
      track,
      frames(150, 241).map((frame) => ({ frame, f0Hz: 0 })),
    )
    const values = await searchThroughPin(signal, cut, range, { frame: 180, f0Hz: f0At(0.9) })
    expect(values[0].frame).toBe(150)
    expect(Math.abs(values.at(-1).frame - 220)).toBeLessThan(6)
    expect(centsOff(values[50].f0Hz, 200)).toBeLessThan(30)
  })
})

it('doubts the jumps of an octave error, unless a person made them', () => {
  const near = (seconds) => expect.closeTo(seconds, 0.8)
  const jumps = (corrections) => doubtsOf(halved, corrections).filter(({ cause }) => cause === 'jump')
  expect(jumps([]).sort((a, b) => a.start - b.start)).toMatchObject([{ start: near(0.35) }, { end: near(0.85) }])
  expect(jumps(frames(60, 180).map((frame) => ({ frame, f0Hz: 100 })))).toEqual([])
})

it('gives the true F0 as the first candidate, and weaker ones after it', async () => {
  const { f0Hz, strength } = await candidatesOf(signal, range, 3)
  for (const frame of frames(40, 200)) {
    expect(centsOff(f0Hz[3 * frame], frame)).toBeLessThan(30)
    expect(strength[3 * frame]).toBeGreaterThan(strength[3 * frame + 1])
  }
})

it('draws the cepstrogram darkest on the contour', async () => {
  const rowsHz = frames(0, 200).map((row) => 480 - 2 * row)
  const { levels, columns, start, end } = await cepstrogramImage(signal, range, {
    start: 0.3,
    end: 0.9,
    columns: 40,
    rowsHz,
  })
  const column = rowsHz.map((_, row) => levels[row * columns + 10])
  const darkest = Math.max(...column)
  const darkestHz = (rowsHz[column.indexOf(darkest)] + rowsHz[column.lastIndexOf(darkest)]) / 2
  expect(Math.abs(darkestHz - f0At(start + (10.5 * (end - start)) / columns))).toBeLessThan(4)
})
