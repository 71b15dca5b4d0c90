/**
 * An exported page knows its sounds only by number. The numbers are shuffled by a key that is derived from the stored
 * test, with the millisecond of its building, and is not in the page. So any copy of the project can read the answers.
 */
import { createHmac } from 'node:crypto'
import { packOrder, unpackOrder } from '../../../methods/listening/blind-test.ts'
import { soundsOf, storedConditions, trialOf, type Trial } from '../../../methods/listening/design.ts'
import type { ListeningTest } from '../queries/listening-tests.ts'

function digest({ created, plan }: ListeningTest, text: string): string {
  const key = JSON.stringify([created, plan.design, plan.conditions, plan.seed])
  return createHmac('sha256', key).update(text).digest('hex').slice(0, 16)
}

export const pageId = (test: ListeningTest): string => digest(test, 'page')

export interface PageKey {
  /** By their number in the page. */
  sounds: { item: number; condition: number }[]
  seal(trials: Trial[]): string
  /** Undefined unless `seal` made this very text. */
  unseal(order: string): Trial[] | undefined
}

/** Pages that have been sent out rely on these numbers, so their derivation must not change. */
export function pageKey(test: ListeningTest): PageKey {
  const { design, items } = test.plan
  const sounds = [...Array(items).keys()]
    .flatMap((item) => storedConditions(test.plan).map((condition) => ({ item, condition })))
    .map((sound) => ({ ...sound, rank: digest(test, `sound ${sound.item} ${sound.condition}`) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
  const numbers = new Map(sounds.map(({ item, condition }, number) => [`${item} ${condition}`, number]))
  const signed = (packed: string): string => `${packed}.${digest(test, `order ${packed}`)}`
  const numbered = (trial: Trial): number[] =>
    soundsOf(design, trial).map((condition) => numbers.get(`${trial.item} ${condition}`) as number)
  function trialIn(heard: number[]): Trial {
    const conditions = heard.map((number) => sounds[number].condition)
    return trialOf(design, sounds[heard[0]].item, conditions)
  }
  return {
    sounds,
    seal: (trials) => signed(packOrder(trials.map(numbered))),
    unseal: (order) => (signed(order.split('.')[0]) === order ? unpackOrder(order).map(trialIn) : undefined),
  }
}
