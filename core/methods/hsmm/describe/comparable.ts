/** Whether the better of some model sets' figures means the better model. */
import type { ModelSummary } from './model-run.ts'

function agreeIn(sets: readonly ModelSummary[], valuesOf: (set: ModelSummary) => unknown[]): boolean {
  return new Set(sets.filter(({ scores }) => scores).map((set) => JSON.stringify(valuesOf(set)))).size <= 1
}

/** On the same speech and in the same way. */
export function areScoredAlike(sets: readonly ModelSummary[]): boolean {
  return agreeIn(sets, ({ settings, recordings, seenInTraining, crossValidation, stale }) => [
    settings.corpus,
    settings.speakers.toSorted(),
    settings.recordings?.toSorted(),
    settings.attributes?.toSorted(),
    settings.generation,
    recordings,
    seenInTraining,
    crossValidation?.folds,
    stale,
  ])
}

/** Tones sit on the F0 that is predicted, so a set that is told more of them does better whatever its units. */
export function knowSameTones(sets: readonly ModelSummary[]): boolean {
  return agreeIn(sets, ({ settings }) => [settings.tier])
}
