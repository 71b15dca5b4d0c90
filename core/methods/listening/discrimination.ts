/** AX: how well each two steps are told apart. */
import { differencingDPrime, independentDPrime, zDifference, type Rate } from './d-prime.ts'
import { DIFFERENT, type Answer, type Pair } from './design.ts'
import { listenerMean, type ListenerMean } from './listener-mean.ts'
import { stepPairsIn, type SoundLayout, type StepPair } from './sound-layout.ts'

export interface Sensitivity {
  /** "Different" to the two in either order. */
  hits: Rate
  /** "Different" to either of the two after itself. */
  falseAlarms: Rate
  /** By the differencing model. */
  dPrime: number | null
  independentDPrime: number | null
  zDifference: number | null
}

/** Its own figures are of all listeners' answers together. */
export interface Discrimination extends Sensitivity, Pick<StepPair, 'series' | 'values'> {
  byListener: (Sensitivity & { listener: string })[]
  meanDPrime: ListenerMean
}

const keyOf = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`

function sensitivityIn(answers: Answer[]): (contrasts: Pair[]) => Sensitivity {
  const byPair = Map.groupBy(answers, ({ a, b }) => keyOf(a, b))
  function rateOf(keys: string[]): Rate {
    const own = [...new Set(keys)].flatMap((key) => byPair.get(key) ?? [])
    return { yes: own.filter(({ choice }) => choice === DIFFERENT).length, trials: own.length }
  }
  return (contrasts) => {
    const hits = rateOf(contrasts.map((pair) => keyOf(...pair)))
    const falseAlarms = rateOf(contrasts.flat().map((sound) => keyOf(sound, sound)))
    return {
      ...{ hits, falseAlarms, dPrime: differencingDPrime(hits, falseAlarms) },
      ...{ independentDPrime: independentDPrime(hits, falseAlarms), zDifference: zDifference(hits, falseAlarms) },
    }
  }
}

export function scoreDiscrimination(layout: SoundLayout, answers: Answer[]): Discrimination[] {
  const ofAll = sensitivityIn(answers)
  const listeners = [...Map.groupBy(answers, ({ listener }) => listener)]
  const ofEach = listeners.map(([listener, own]) => ({ listener, of: sensitivityIn(own) }))
  return stepPairsIn(layout).map(({ contrasts, ...pair }) => {
    const byListener = ofEach.map(({ listener, of }) => ({ listener, ...of(contrasts) }))
    return { ...pair, ...ofAll(contrasts), byListener, meanDPrime: listenerMean(byListener.map((it) => it.dPrime)) }
  })
}
