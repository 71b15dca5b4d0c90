import type { ContextUnit } from '../methods/hsmm/units.ts'

const UNITS_A_SECOND = 1e7

/** A line for each unit: its start and end in units of 100 ns, and its full-context label. */
export function writeHtsLabels(units: readonly ContextUnit[]): string {
  const time = (seconds: number): number => Math.round(seconds * UNITS_A_SECOND)
  return units.map(({ start, end, label }) => `${time(start)} ${time(end)} ${label}\n`).join('')
}
