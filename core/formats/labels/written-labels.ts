/** What the writers of label files share. */
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import { excerpt } from '../label-syntax.ts'
import { msg, type Message } from '../../output/message.ts'

export interface WrittenLabels {
  content: string
  /** What the format could not hold as it was. */
  warnings: Message[]
}

/** For formats whose labels stand on one line, between blanks. */
export function onOneLine({ name, items }: Tier): { items: Item[]; warnings: Message[] } {
  const flattened = items.map((item) => ({ ...item, text: item.text.replace(/[\0\n\r]+/g, ' ').trim() }))
  const changed = flattened.filter(({ text }, index) => text !== items[index].text).length
  const warnings =
    changed > 0
      ? [msg('{n} labels of tier {tier} lost line breaks or outer blanks', { n: changed, tier: excerpt(name) })]
      : []
  return { items: flattened, warnings }
}
