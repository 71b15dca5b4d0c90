/** Units of speech with their contexts and the F0 that a model set generates for them. */
import { sum } from '../../numerics/statistics.ts'
import { framesOfLength, STEP_SECONDS } from '../../pitch/track.ts'
import { contextOf } from '../contexts/catalogue.ts'
import { contextUnits } from '../contexts/context-units.ts'
import { decodeValue, NO_UNIT_THERE } from '../contexts/label-values.ts'
import { f0Trajectory } from '../generation/f0-trajectory.ts'
import { stateSequence } from '../generation/state-sequence.ts'
import type { ModelSet } from '../model-set.ts'
import { valuesOfLabel } from '../questions/tally-contexts.ts'
import { CENTS_PER_NEPER } from '../scores.ts'
import type { ContextUnit, RecordingLabels } from '../units.ts'

export interface GeneratedUnit extends ContextUnit {
  values: Map<string, string>
  /** Of its whole recording, re the speaker's mean. */
  cents: Float32Array
}

export function generatedUnits(model: ModelSet, labels: RecordingLabels): GeneratedUnit[] {
  const units = contextUnits(labels, model.unit, model.tier)
  if (units.length === 0) return []
  const { f0Hz } = f0Trajectory(model, stateSequence(model, units, framesOfLength(labels.seconds)), 'continuous', 0)
  const cents = f0Hz.map((hz) => CENTS_PER_NEPER * (Math.log(hz) - model.meanLogF0))
  return units.flatMap((unit) => (unit.kind === 'speech' ? { ...unit, values: valuesOfLabel(unit.label), cents } : []))
}

/** @param share of the way through the unit */
export function centsAt({ start, end, cents }: GeneratedUnit, share: number): number {
  return cents[Math.min(cents.length - 1, Math.round((start + share * (end - start)) / STEP_SECONDS))]
}

const secondsIn = (units: GeneratedUnit[]): number => sum(units.map(({ start, end }) => end - start))

export const longestFirst = (a: [string, GeneratedUnit[]], b: [string, GeneratedUnit[]]): number =>
  secondsIn(b[1]) - secondsIn(a[1])

/**
 * From a context's values to the names of at most so many groups, in order. Numbers are put into ranges of about equal
 * count, and of other values those with the most speech are kept.
 */
export function valueGroups(units: readonly GeneratedUnit[], key: string, most: number): Map<string, string> {
  const byValue = Map.groupBy(units, ({ values }) => values.get(key) ?? NO_UNIT_THERE)
  byValue.delete(NO_UNIT_THERE)
  const groups = [...byValue]
  if (contextOf(key)?.kind !== 'number') {
    const kept = groups.sort(longestFirst).slice(0, most)
    return new Map(kept.map(([value]) => [value, decodeValue(value)] as const).sort(([a], [b]) => (a < b ? -1 : 1)))
  }
  const numberOf = (value: string): number => Number(value.replace('m', '-'))
  const total = sum(groups.map(([, { length }]) => length))
  let passed = 0
  const ranges = Map.groupBy(
    groups.sort(([a], [b]) => numberOf(a) - numberOf(b)),
    ([, { length }], at) =>
      groups.length <= most ? at : Math.floor((most * ((passed += length) - length / 2)) / total),
  )
  return new Map(
    [...ranges.values()].flatMap((range) => {
      const name = [...new Set([range[0][0], range[range.length - 1][0]].map(numberOf))].join('–')
      return range.map(([value]) => [value, name] as const)
    }),
  )
}
