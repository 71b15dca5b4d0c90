import { english, type Text } from '../../output/message.ts'
import type { TestSummary } from './summaries.ts'

/** A test stores its conditions' names in English. One that the user gave stays as it stands. */
export function conditionLabel({ sourceLabels }: Pick<TestSummary, 'sourceLabels'>, name: string): Text {
  return sourceLabels.find((label) => english(label) === name) ?? name
}
