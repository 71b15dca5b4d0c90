import { trainPresenceTree } from './c45.ts'
import { fitRegression } from './regression.ts'
import type { TimingExample } from './timing-examples.ts'
import { TIMED_TONES, type OptionalTone, type PresenceTree, type TimingModel } from './timing-model.ts'
import { landmarkPosition } from './tone-position.ts'

/** Undefined without examples. */
export function trainTiming(examples: readonly TimingExample[]): TimingModel | undefined {
  if (examples.length === 0) return undefined
  const treeFor = (tone: OptionalTone): PresenceTree =>
    trainPresenceTree(examples.map(({ features, positions }) => ({ features, present: tone in positions })))
  const model: TimingModel = { presence: { 'H-': treeFor('H-'), A: treeFor('A') }, positions: {} }
  for (const tone of TIMED_TONES) {
    const cases = examples.flatMap(({ features, positions: { [tone]: position } }) =>
      position === undefined ? [] : [{ features, target: position - landmarkPosition(tone, features) }],
    )
    if (cases.length > 0) model.positions[tone] = fitRegression(cases)
  }
  return model
}
