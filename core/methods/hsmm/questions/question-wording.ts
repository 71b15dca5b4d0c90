/** A model set stores its questions in English. Their names say enough to word them again, in any language. */
import { contextOf } from '../contexts/catalogue.ts'
import type { Context } from '../contexts/context-kinds.ts'
import { decodeValue, NO_UNIT_THERE } from '../contexts/label-values.ts'
import { unitTitle } from '../describe/unit-meanings.ts'
import type { Question, UnitKind } from '../units.ts'
import { english, fixedMessage, msg, type Message, type Text } from '../../../output/message.ts'

export const UNIT_NOUNS: Record<UnitKind, Message> = {
  phone: msg('phone'),
  prosodic: msg('unit'),
  syllable: msg('syllable'),
}

/** @param unitClass a key of `UnitClasses` */
export function isOfClass(subject: Message, unitClass: string): Message {
  return msg('Is {subject} {what}?', { subject, what: fixedMessage(unitClass) })
}

/** @param value as it stands in a label */
export function isNamed(subject: Message, value: string): Message {
  if (value === NO_UNIT_THERE) return msg('Is {subject} beyond the recording?', { subject })
  return msg('Is {subject} “{value}”?', { subject, value: decodeValue(value) })
}

/** Whatever a question about this context may ask, if its name ends in `value`. */
export function wordingsOf(context: Context, value: string, unit: UnitKind): Message[] {
  switch (context.kind) {
    case 'number':
      return [context.atMost(Number(value)), context.exactly?.(Number(value)) ?? [], context.applies ?? []].flat()
    case 'choice':
      return context.options.map(({ words }) => words)
    case 'text':
      return [context.is(decodeValue(value))]
    case 'unknown':
      return [...wordingsOf(context.number, value, unit), context.is(decodeValue(value))]
    case 'unit': {
      const subject = context.subject(UNIT_NOUNS[unit])
      const classes = ['', 'a ', 'an '].map((article) => article + value.replaceAll('_', ' '))
      return [isNamed(subject, value), ...classes.map((unitClass) => isOfClass(subject, unitClass))]
    }
  }
}

/** The context that a generated question asks about, and the value or the class. */
export function partsOfQuestion(name: string): [key: string, value: string] {
  const [, key = '', value = ''] = /^([\w.]+)(?:[<=]?=(.*))?$/.exec(name) ?? []
  return [key, value]
}

/** The kind of unit whose names a context's values are, unless they are phones or no names at all. */
export function unitsNamedBy(key: string, unit: UnitKind): UnitKind | undefined {
  if (key === 'unit') return 'prosodic'
  return unit !== 'phone' && /^(?:ll?|c|rr?)$/.test(key) ? unit : undefined
}

/** A question from a user's file, or one that has been reworded, stays as it stands. */
export function questionWording({ name, words = name }: Question, unit: UnitKind): Text {
  const [key, value] = partsOfQuestion(name)
  const context = contextOf(key)
  const wording = context && wordingsOf(context, value, unit).find((wording) => english(wording) === words)
  const [kind, named] = [unitsNamedBy(key, unit), wording?.values?.value]
  if (!wording || !kind || typeof named !== 'string') return wording ?? words
  return { ...wording, values: { ...wording.values, value: unitTitle(named, kind) } }
}
