import { english, type Text } from '../../../core/output/message.ts'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'

/** A test stores its conditions' names in English. One that the user gave stays as it stands. */
export function conditionLabel({ sourceLabels }: Pick<TestSummary, 'sourceLabels'>, name: string): Text {
  return sourceLabels.find((label) => english(label) === name) ?? name
}
