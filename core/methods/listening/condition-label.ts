import { english, type Text } from '../../output/message.ts'

/** A test stores its conditions' names in English. One that the user gave stays as it stands. */
export function conditionLabel({ sourceLabels }: { sourceLabels: Text[] }, name: string): Text {
  return sourceLabels.find((label) => english(label) === name) ?? name
}
