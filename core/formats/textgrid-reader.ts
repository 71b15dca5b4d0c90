import { TIER_TYPE_NAMES, type Item, type Tier } from '../methods/annotation/tier.ts'
import { formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt, inParts, type Labels } from './label-syntax.ts'
import { binaryValues, type PraatValues, textValues } from './praat-values.ts'

const BINARY_MARK = 'ooBinaryFile'
const TEXTGRID_CLASS = /^TextGrid( \d+)?$/

type Grid = Pick<Labels, 'tiers' | 'endSeconds'>

export function isPraatBinary(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(0, BINARY_MARK.length)) === BINARY_MARK
}

export function isPraatText(preview: string): boolean {
  return /^(File type ?= ?)?"(ooTextFile|Praat chronological TextGrid text file")/i.test(
    preview
      .replace(/^[ \t]*!.*/gm, '')
      .replace(/\s+/g, ' ')
      .trim(),
  )
}

function readCount(values: PraatValues, what: Message): number {
  const count = values.count(what)
  if (!Number.isInteger(count) || count < 0)
    throw formatErrorAt(values.place(), '{what} cannot be {value}', { what, value: count })
  return count
}

/** @returns its end. Its start is not kept: a tier belongs to its recording, whatever span the file claims. */
function readDomain(values: PraatValues, owner: Message): number {
  values.number(msg('the start time of {owner}', { owner }))
  return values.number(msg('the end time of {owner}', { owner }))
}

function readTierHead(values: PraatValues, number: number): Tier {
  const className = values.className(msg('the class of tier {n}', { n: number }))
  if (className !== 'IntervalTier' && className !== 'TextTier') {
    throw formatErrorAt(values.place(), 'tier {n} is of class {name}, not IntervalTier or TextTier', {
      n: number,
      name: excerpt(className),
    })
  }
  const name = values.string(msg('the name of tier {n}', { n: number }))
  readDomain(values, msg('tier {n}', { n: number }))
  return { name, type: className === 'IntervalTier' ? 'interval' : 'point', items: [] }
}

function readItem(values: PraatValues, tier: Tier): Item {
  const item = msg('{type} {n} of tier {tier}', {
    type: TIER_TYPE_NAMES[tier.type],
    n: tier.items.length + 1,
    tier: excerpt(tier.name),
  })
  const start = values.number(msg('the time of {item}', { item }))
  const end = tier.type === 'point' ? start : values.number(msg('the end time of {owner}', { owner: item }))
  if (end < start)
    throw formatErrorAt(values.place(), '{item} ends at {end} s, before it starts at {start} s', { item, end, start })
  return { start, end, text: values.string(msg('the text of {item}', { item })) }
}

/**
 * Scripts and hand edits leave wrong counts, so in text the members that are there decide. Only at the end of the
 * file is the count believed, because a file that was cut short must not pass for a whole one.
 */
function hasMore(values: PraatValues, opensWith: 'number' | 'string', read: number, declared: number): boolean {
  const next = values.next()
  return next === 'end' || next === 'unmarked' ? read < declared : next === opensWith
}

/** In a Collection the next object follows, so there the number of tiers is believed. */
function readTiers(values: PraatValues, warnings: Message[], isAlone = true): Grid {
  const endSeconds = readDomain(values, msg('the TextGrid'))
  if (!values.exists('<exists>')) return { tiers: [], endSeconds }

  const tiers: Tier[] = []
  const declaredTiers = readCount(values, msg('the number of tiers'))
  while (tiers.length < declaredTiers || (isAlone && hasMore(values, 'string', tiers.length, declaredTiers))) {
    const tier = readTierHead(values, tiers.length + 1)
    const name = msg('tier {tier}', { tier: excerpt(tier.name) })
    const declared = readCount(
      values,
      msg('the number of {type}s of {tier}', { type: TIER_TYPE_NAMES[tier.type], tier: name }),
    )
    while (hasMore(values, 'number', tier.items.length, declared)) tier.items.push(readItem(values, tier))
    if (tier.items.length !== declared) {
      warnings.push(
        msg('{tier} declares {declared} {type}s but holds {n}; all were read', {
          tier: name,
          declared,
          type: TIER_TYPE_NAMES[tier.type],
          n: tier.items.length,
        }),
      )
    }
    tiers.push(tier)
  }
  if (tiers.length > declaredTiers) {
    warnings.push(
      msg('the file declares {declared} tiers but holds {n}; all were read', {
        declared: declaredTiers,
        n: tiers.length,
      }),
    )
  }
  return { tiers, endSeconds }
}

function readChronologicalTiers(values: PraatValues): Grid {
  const endSeconds = readDomain(values, msg('the TextGrid'))
  const tiers: Tier[] = []
  const count = readCount(values, msg('the number of tiers'))
  while (tiers.length < count) tiers.push(readTierHead(values, tiers.length + 1))
  while (values.next() !== 'end') {
    const number = values.count(msg('the number of a tier'))
    const tier: Tier | undefined = tiers[number - 1]
    if (!tier)
      throw formatErrorAt(values.place(), 'there is no tier {n}: the file declares {declared}', {
        n: number,
        declared: count,
      })
    tier.items.push(readItem(values, tier))
  }
  return { tiers, endSeconds }
}

/** Objects of other classes cannot be parsed, so each form has its own way to find where the TextGrids begin. */
function readObject(values: PraatValues, form: string, textGridsOfCollection: Iterable<PraatValues>): Labels {
  const className = values.className(msg('the class of the object'))
  const warnings: Message[] = []
  if (TEXTGRID_CLASS.test(className)) return { format: `TextGrid${form}`, ...readTiers(values, warnings), warnings }
  if (className !== 'Collection') {
    throw formatErrorAt(values.place(), 'this Praat file holds a {name} object, and no TextGrid', {
      name: excerpt(className),
    })
  }
  const objects = readCount(values, msg('the number of objects'))
  const parts = Array.from(textGridsOfCollection, (at) => ({
    name: at.string(msg('the name of the TextGrid')),
    ...readTiers(at, warnings, false),
  }))
  if (parts.length === 0) throw formatErrorAt(values.place(), 'this Praat Collection holds no TextGrid')
  if (objects > parts.length)
    warnings.push(
      msg('{n} of the Collection’s {all} objects are no TextGrids, and were not read', {
        n: objects - parts.length,
        all: objects,
      }),
    )
  return inParts(`Praat Collection${form}`, parts, warnings)
}

function* textGridsInText(values: PraatValues): Generator<PraatValues> {
  for (let kind = values.next(); kind !== 'end'; kind = values.next()) {
    if (kind === 'number') values.number(msg('a number'))
    else if (kind === 'flag') values.exists(msg('a flag'))
    else if (TEXTGRID_CLASS.test(values.string(msg('a text'))) && values.next() === 'string') yield values
  }
}

function* textGridsInBytes(bytes: Uint8Array): Generator<PraatValues> {
  const mark = new TextEncoder().encode('\x08TextGrid')
  for (let at = bytes.indexOf(mark[0]); at >= 0; at = bytes.indexOf(mark[0], at + 1)) {
    if (mark.every((byte, index) => bytes[at + index] === byte)) yield binaryValues(bytes, at + mark.length)
  }
}

/** The long, short and chronological forms, and a Collection. */
export function readTextGrid(text: string): Labels {
  const values = textValues(text)
  if (values.string(msg('the file type')).includes('chronological')) {
    return { format: 'TextGrid (chronological)', ...readChronologicalTiers(values), warnings: [] }
  }
  return readObject(values, '', textGridsInText(values))
}

export function readBinaryTextGrid(bytes: Uint8Array): Labels {
  return readObject(binaryValues(bytes, BINARY_MARK.length), ' (binary)', textGridsInBytes(bytes))
}
