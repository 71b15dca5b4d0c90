/** Generated contours for each value of a factor: the mean over the stretches of speech that have it, in normalised time. */
import type { Message, Text } from '../../../output/message.ts'
import { mean } from '../../numerics/statistics.ts'
import type { ModelSet } from '../model-set.ts'
import { unitsNamedBy } from '../questions/question-wording.ts'
import type { UnitKind } from '../units.ts'
import { FACTOR_SUBJECTS } from './factor-subjects.ts'
import { factorOf, type Factor } from './factors.ts'
import { centsAt, longestFirst, valueGroups, type GeneratedUnit } from './generated-units.ts'
import { unitTitle } from './unit-meanings.ts'

export const CURVE_POINTS = 21
const MOST_CURVES = 6
const MOST_PANELS = 6
/** A mean of fewer stretches is no picture of a value. */
const FEWEST_STRETCHES = 3
const OF_ACCENT_PHRASE = /^(?:a[A-Z]\w*|[Aa]bF|Rjoin)$/

export interface FactorCurves {
  /** What the values are of. */
  subject: Message
  /** What each contour spans. */
  span: 'accent phrase' | 'syllable' | 'unit'
  /** Prosodic units of different names have a panel each. Cents are re the speaker's mean. */
  panels: { title: Text; curves: { value: Text; count: number; cents: number[] }[] }[]
}

/** The units made one wherever they follow each other with the same value of `key`, which numbers a larger unit. */
function joinedBy(units: readonly GeneratedUnit[], key: string): GeneratedUnit[] {
  const runs: GeneratedUnit[][] = []
  for (const unit of units) {
    const [last, value] = [runs.at(-1)?.at(-1), unit.values.get(key)]
    if (last?.end === unit.start && value !== undefined && last.values.get(key) === value) runs.at(-1)?.push(unit)
    else runs.push([unit])
  }
  return runs.map((run) => ({ ...run[run.length >> 1], start: run[0].start, end: run[run.length - 1].end }))
}

function stretchesFor(
  units: readonly GeneratedUnit[],
  key: string,
  kind: UnitKind,
): [FactorCurves['span'], readonly GeneratedUnit[]] {
  if (OF_ACCENT_PHRASE.test(key)) return ['accent phrase', joinedBy(units, 'abF')]
  const ofSyllable = ['sbF', 'srF', 'maF'].find((number) => units.some(({ values }) => values.has(number)))
  if (kind === 'phone' && ofSyllable && !/^(?:c|unit|n\w+|uSpan)$/.test(key))
    return ['syllable', joinedBy(units, ofSyllable)]
  return [kind === 'syllable' ? 'syllable' : 'unit', units]
}

function meanCents(stretches: GeneratedUnit[]): number[] {
  const shares = Array.from({ length: CURVE_POINTS }, (_, point) => point / (CURVE_POINTS - 1))
  return shares.map((share) => mean(stretches.map((stretch) => centsAt(stretch, share))))
}

function curvesOf(model: ModelSet, units: readonly GeneratedUnit[], key: string, subject: Message): FactorCurves {
  const [span, all] = stretchesFor(units, key, model.unit)
  const stretches = all.filter(({ values }) => values.has(key))
  const isByName = model.unit === 'prosodic' && span === 'unit' && key !== 'c'
  const named = unitsNamedBy(key, model.unit)
  const names = valueGroups(stretches, key, MOST_CURVES)
  const panels = [...Map.groupBy(stretches, ({ name }) => (isByName ? name : ''))]
    .sort(longestFirst)
    .map(([name, own]) => {
      const members = Map.groupBy(own, ({ values }) => names.get(values.get(key) ?? ''))
      const curves = [...new Set(names.values())].flatMap((value) => {
        const some = members.get(value) ?? []
        if (some.length < FEWEST_STRETCHES) return []
        return {
          value: named ? unitTitle(value, named) : value,
          count: some.length,
          cents: meanCents(some),
        }
      })
      return { title: name && unitTitle(name, model.unit), curves }
    })
  return { subject, span, panels: panels.filter(({ curves }) => curves.length > 1).slice(0, MOST_PANELS) }
}

/** Undefined where the factor has no two values to compare. */
export function factorCurves(
  model: ModelSet,
  units: readonly GeneratedUnit[],
  factor: Factor,
): FactorCurves | undefined {
  for (const [key, subject] of Object.entries(FACTOR_SUBJECTS[factor] ?? {})) {
    const isThere = factorOf(key, model.unit) === factor && units.some(({ values }) => values.has(key))
    const curves = isThere && subject ? curvesOf(model, units, key, subject) : undefined
    if (curves?.panels.length) return curves
  }
  return undefined
}
