import { learn, type Learnt } from '../../../methods/learning/learn.ts'
import type { Example } from '../../../methods/learning/passage.ts'
import type { Scheme } from '../../../methods/learning/scheme.ts'

export function learnFrom(
  { examples, scheme, seed }: { examples: Example[]; scheme: Scheme; seed: number },
  report?: (share: number) => void,
): Learnt {
  return learn(examples, scheme, seed, report)
}
