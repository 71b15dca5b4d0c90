/** Two model sets make a fair pair only if they differ in nothing but what the listeners are asked about. */
import { msg, type Message } from '../../output/message.ts'
import type { ModelSummary } from '../hsmm/describe/model-run.ts'

/** Whether its contours come from parameters that had not been trained on those recordings. */
export const isHeldOut = ({ seenInTraining }: ModelSummary): boolean => seenInTraining === 0

/** A whole voice speaks with the parameters that were trained on all its recordings, cross-validated or not. */
export function asVoice(set: ModelSummary): ModelSummary {
  const seenInTraining = set.origin === undefined ? set.recordings : set.seenInTraining
  return { ...set, seenInTraining, settings: { ...set.settings, folds: undefined } }
}

const sorted = (values: (string | number)[] = []): string[] => values.map(String).sort()

/** What flatters one set whatever is compared, each with the values that the two must share. */
const FOOTING: [difference: Message, valuesOf: (set: ModelSummary) => unknown][] = [
  [msg('only one is heard on speech that it was not trained on'), isHeldOut],
  [
    msg('they were trained on different speech'),
    ({ origin, stale, settings: { speakers, corpus, recordings, attributes } }) => [
      ...[origin === undefined, stale, corpus],
      ...[speakers, recordings, attributes].map(sorted),
    ],
  ],
]

/** The causes for which a preference between the two would say nothing about their methods. */
export function unevenFooting(one: ModelSummary, other: ModelSummary): Message[] {
  return FOOTING.filter(([, of]) => JSON.stringify(of(one)) !== JSON.stringify(of(other))).map(([cause]) => cause)
}

/** The settings that go with each thing that a preset varies. */
const VARIED = { unit: ['unit', 'questions'], voicing: ['voicing'] }
/** Either part of the footing, or of use to only one voicing model. */
const UNCOMPARED = ['speakers', 'corpus', 'recordings', 'attributes', 'unvoiced']

/** Every other setting must agree, also any that training gains later. */
export function differOnlyIn(varied: keyof typeof VARIED, one: ModelSummary, other: ModelSummary): boolean {
  const [first, second] = [one, other].map(({ settings }) => new Map<string, unknown>(Object.entries(settings)))
  const names = [...first.keys(), ...second.keys()].filter((it) => ![...VARIED[varied], ...UNCOMPARED].includes(it))
  const agree = (name: string): boolean =>
    JSON.stringify(first.get(name) || null) === JSON.stringify(second.get(name) || null)
  return names.every(agree) && unevenFooting(one, other).length === 0
}
