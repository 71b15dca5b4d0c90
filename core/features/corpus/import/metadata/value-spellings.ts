/** `female` and `Female` would be two groups, and a selection of one would silently lack the other's speakers. */
import { at, msg } from '../../../../output/message.ts'
import type { AttributeOffer, ImportPlan } from '../import-plan.ts'

const withoutPeriod = (value: string): string => value.replace(/(?<=\p{L}{3})\.$/u, '')

/** Without the capital and the period that a keyboard adds to a word. Other capitals may mean something: `H`, `reCORD`. */
const plainWord = (value: string): string =>
  withoutPeriod(value).replace(/^\p{Lu}(?=\p{Ll}{2})/u, (letter) => letter.toLowerCase())

/** Gives a slip the commoner spelling, and reports each pair of values that differ so little. */
export function unifyValues(plan: ImportPlan, offers: AttributeOffer[]): AttributeOffer[] {
  const mended = new Map<AttributeOffer, string>()
  for (const alike of Map.groupBy(
    offers,
    ({ name, value }) => `${name}=${withoutPeriod(value).toLowerCase()}`,
  ).values()) {
    const [usual, ...rarer] = [...Map.groupBy(alike, ({ value }) => value).values()].sort((a, b) => b.length - a.length)
    for (const own of rarer) {
      const [{ name, value, path, place }] = own
      const values = { name, value, usual: usual[0].value }
      const isSlip = own.length < usual.length && plainWord(value) === plainWord(values.usual)
      if (isSlip) for (const offer of own) mended.set(offer, values.usual)
      const reason = isSlip
        ? msg('"{value}" of {name} is read as "{usual}"', values)
        : msg('"{value}" and "{usual}" are two values of {name}; spell them alike if they are one', values)
      plan.warnings.push({ path, reason: place ? at(place, reason) : reason })
    }
  }
  return offers.map((offer) => ({ ...offer, value: mended.get(offer) ?? offer.value }))
}
