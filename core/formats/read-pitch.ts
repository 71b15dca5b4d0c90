/** Praat's Pitch object: candidates for each frame, of which the first is the chosen one. */
import { FormatError } from '../errors.ts'
import { contourOfFrames, type PitchContour, type PitchPoint } from '../methods/pitch/pitch-points.ts'
import { excerpt } from './label-syntax.ts'
import { checkedHz } from './pitch-value.ts'
import type { PraatValues } from './praat-values.ts'

function readCount(values: PraatValues, what: string): number {
  const count = values.count(what)
  if (Number.isInteger(count) && count >= 1) return count
  throw new FormatError(`${what} cannot be ${count}`, values.place())
}

/**
 * Reads from after the class name, or after the object's name in a Collection. Frames are added as they are read, so a
 * false count allocates nothing.
 */
export function readPitchObject(values: PraatValues, className: string): PitchContour {
  if (!/^Pitch( [01])?$/.test(className))
    throw new FormatError(`${excerpt(className)} is a later version of Pitch than can be read`, values.place())
  const [start, end] = [values.number('the start time'), values.number('the end time')]
  const count = readCount(values, 'the number of frames')
  const step = values.number('the time step')
  if (!(step > 0 && Number.isFinite(step * count)))
    throw new FormatError(`the time step cannot be ${step}`, values.place())
  const first = values.number('the time of the first frame')
  const ceilingHz = values.number('the ceiling')
  values.shortCount('the greatest number of candidates')

  const frames: PitchPoint[] = []
  while (frames.length < count) {
    const frame = `frame ${frames.length + 1}`
    values[className === 'Pitch 1' ? 'number' : 'single'](`the intensity of ${frame}`)
    const candidates = readCount(values, `the number of candidates of ${frame}`)
    for (let rank = 0; rank < candidates; rank++) {
      const hz = values.number(`a frequency of ${frame}`)
      if (rank === 0) {
        const time = first + frames.length * step
        frames.push({ time, hz: hz > 0 && hz < ceilingHz ? checkedHz(hz, values.place) : 0 })
      }
      values.number(`a strength of ${frame}`)
    }
  }
  if (values.next() === 'number') {
    values.number('a further frame')
    throw new FormatError(`the Pitch declares ${count} frames but holds more`, values.place())
  }
  return contourOfFrames(frames, start, end)
}
