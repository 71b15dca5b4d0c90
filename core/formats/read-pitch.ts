/** Praat's Pitch object: candidates for each frame, of which the first is the chosen one. */
import { formatErrorAt } from '../errors.ts'
import { contourOfFrames, type PitchContour, type PitchPoint } from '../methods/pitch/pitch-points.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt } from './label-syntax.ts'
import { checkedHz } from './pitch-value.ts'
import type { PraatValues } from './praat-values.ts'

function readCount(values: PraatValues, what: Message): number {
  const count = values.count(what)
  if (Number.isInteger(count) && count >= 1) return count
  throw formatErrorAt(values.place(), '{what} cannot be {value}', { what, value: count })
}

/**
 * Reads from after the class name, or after the object's name in a Collection. Frames are added as they are read, so a
 * false count allocates nothing.
 */
export function readPitchObject(values: PraatValues, className: string): PitchContour {
  if (!/^Pitch( [01])?$/.test(className))
    throw formatErrorAt(values.place(), '{name} is a later version of Pitch than can be read', {
      name: excerpt(className),
    })
  const [start, end] = [values.number(msg('the start time')), values.number(msg('the end time'))]
  const count = readCount(values, msg('the number of frames'))
  const step = values.number(msg('the time step'))
  if (!(step > 0 && Number.isFinite(step * count)))
    throw formatErrorAt(values.place(), 'the time step cannot be {value}', { value: step })
  const first = values.number(msg('the time of the first frame'))
  const ceilingHz = values.number(msg('the ceiling'))
  values.shortCount(msg('the greatest number of candidates'))

  const frames: PitchPoint[] = []
  while (frames.length < count) {
    const frame = msg('frame {n}', { n: frames.length + 1 })
    values[className === 'Pitch 1' ? 'number' : 'single'](msg('the intensity of {frame}', { frame }))
    const candidates = readCount(values, msg('the number of candidates of {frame}', { frame }))
    for (let rank = 0; rank < candidates; rank++) {
      const hz = values.number(msg('a frequency of {frame}', { frame }))
      if (rank === 0) {
        const time = first + frames.length * step
        frames.push({ time, hz: hz > 0 && hz < ceilingHz ? checkedHz(hz, values.place) : 0 })
      }
      values.number(msg('a strength of {frame}', { frame }))
    }
  }
  if (values.next() === 'number') {
    values.number(msg('a further frame'))
    throw formatErrorAt(values.place(), 'the Pitch declares {n} frames but holds more', { n: count })
  }
  return contourOfFrames(frames, start, end)
}
