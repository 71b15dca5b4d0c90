import { roundTicks } from '../../widgets/ticks.ts'
import type { Inventory } from './inventories.ts'

const MARGIN_CENTS = 100
/** Of the size of an average class. */
const SMALL_SHARE = 0.1

/** The vertical axis that all classes of an inventory share, so that their heights can be compared. */
export interface PlotScale {
  lowCents: number
  highCents: number
  unit: 'Hz' | 'st'
  ticks: { cents: number; label: string }[]
}

/** In hertz where contours are absolute; in semitones from the mean where they were normalised. */
export function plotScaleOf({ classes, referenceHz, summary }: Inventory): PlotScale {
  // A few stray contours in a class of their own must not flatten all the others.
  const total = classes.reduce((sum, { count }) => sum + count, 0)
  const sizeable = classes.filter(({ count }) => count >= (SMALL_SHARE * total) / classes.length)
  const means = sizeable.flatMap(({ profile }) =>
    profile.meanCents.flatMap((mean, point) => [mean - profile.sdCents[point], mean + profile.sdCents[point]]),
  )
  const lowCents = Math.min(...means) - MARGIN_CENTS
  const highCents = Math.max(...means) + MARGIN_CENTS
  if (summary.settings.normalise !== 'none') {
    const { values, decimals } = roundTicks(lowCents / 100, highCents / 100, 5)
    return {
      lowCents,
      highCents,
      unit: 'st',
      ticks: values.map((st) => ({ cents: 100 * st, label: st.toFixed(decimals) })),
    }
  }
  const hertz = (cents: number): number => referenceHz * 2 ** (cents / 1200)
  const { values } = roundTicks(hertz(lowCents), hertz(highCents), 7)
  const ticks = values.map((hz) => ({ cents: 1200 * Math.log2(hz / referenceHz), label: hz.toFixed(0) }))
  return { lowCents, highCents, unit: 'Hz', ticks }
}
