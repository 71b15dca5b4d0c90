import { formatErrorAt } from '../errors.ts'
import type { PitchPoints } from '../methods/pitch/pitch-points.ts'
import { msg } from '../output/message.ts'
import { excerpt } from './label-syntax.ts'
import { checkedHz } from './pitch-value.ts'
import { binaryValues, textValues, type PraatValues } from './praat-values.ts'

/** Reads from after the class name, or after the object's name in a Collection. It may have no points. */
export function readPitchTierObject(values: PraatValues): PitchPoints {
  const [start, end] = [values.number(msg('the start time')), values.number(msg('the end time'))]
  const declared = values.count(msg('the number of points'))
  const points: PitchPoints['points'] = []
  // Points that were added by hand count too, but a file that was cut short must not pass for a whole one.
  while (points.length < declared || values.next() === 'number') {
    const time = values.number(msg('the time of point {n}', { n: points.length + 1 }))
    const hz = values.number(msg('the F0 of point {n}', { n: points.length + 1 }))
    points.push({ time, hz: checkedHz(hz, values.place) })
  }
  return { points: points.sort((a, b) => a.time - b.time), start, end }
}

function readPoints(values: PraatValues): PitchPoints {
  const className = values.className(msg('the class of the object'))
  if (!/^PitchTier( \d+)?$/.test(className))
    throw formatErrorAt(values.place(), 'this Praat file holds a {name} object, not a PitchTier', {
      name: excerpt(className),
    })
  const tier = readPitchTierObject(values)
  if (tier.points.length === 0) throw formatErrorAt(values.place(), 'the PitchTier has no points')
  return tier
}

/** The long, short and spreadsheet forms. The headerless spreadsheet is a table like any other. */
export function readPitchTier(text: string): PitchPoints {
  const values = textValues(text)
  values.string(msg('the file type'))
  return readPoints(values)
}

export function readBinaryPitchTier(bytes: Uint8Array): PitchPoints {
  return readPoints(binaryValues(bytes, 'ooBinaryFile'.length))
}
