import type { Item, Tier } from '../methods/annotation/tier.ts'
import { FormatError } from '../errors.ts'
import { excerpt, inParts, type Labels } from './label-syntax.ts'
import { binaryValues, type PraatValues, textValues } from './praat-values.ts'

const BINARY_MARK = 'ooBinaryFile'
const TEXTGRID_CLASS = /^TextGrid( \d+)?$/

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

function readCount(values: PraatValues, what: string): number {
  const count = values.count(what)
  if (!Number.isInteger(count) || count < 0) throw new FormatError(`${what} cannot be ${count}`, values.place())
  return count
}

/** The domain is not kept: a tier belongs to its recording, whatever span the file claims. */
function skipDomain(values: PraatValues, owner: string): void {
  values.number(`the start time of ${owner}`)
  values.number(`the end time of ${owner}`)
}

function readTierHead(values: PraatValues, number: number): Tier {
  const className = values.className(`the class of tier ${number}`)
  if (className !== 'IntervalTier' && className !== 'TextTier') {
    throw new FormatError(
      `tier ${number} is of class ${excerpt(className)}, not IntervalTier or TextTier`,
      values.place(),
    )
  }
  const name = values.string(`the name of tier ${number}`)
  skipDomain(values, `tier ${number}`)
  return { name, type: className === 'IntervalTier' ? 'interval' : 'point', items: [] }
}

function readItem(values: PraatValues, tier: Tier): Item {
  const item = `${tier.type} ${tier.items.length + 1} of tier ${excerpt(tier.name)}`
  const start = values.number(`the time of ${item}`)
  const end = tier.type === 'point' ? start : values.number(`the end time of ${item}`)
  if (end < start) throw new FormatError(`${item} ends at ${end} s, before it starts at ${start} s`, values.place())
  return { start, end, text: values.string(`the text of ${item}`) }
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
function readTiers(values: PraatValues, warnings: string[], isAlone = true): Tier[] {
  skipDomain(values, 'the TextGrid')
  if (!values.exists('<exists>')) return []

  const tiers: Tier[] = []
  const declaredTiers = readCount(values, 'the number of tiers')
  while (tiers.length < declaredTiers || (isAlone && hasMore(values, 'string', tiers.length, declaredTiers))) {
    const tier = readTierHead(values, tiers.length + 1)
    const name = `tier ${excerpt(tier.name)}`
    const declared = readCount(values, `the number of ${tier.type}s of ${name}`)
    while (hasMore(values, 'number', tier.items.length, declared)) tier.items.push(readItem(values, tier))
    if (tier.items.length !== declared) {
      warnings.push(`${name} declares ${declared} ${tier.type}s but holds ${tier.items.length}; all were read`)
    }
    tiers.push(tier)
  }
  if (tiers.length > declaredTiers) {
    warnings.push(`the file declares ${declaredTiers} tiers but holds ${tiers.length}; all were read`)
  }
  return tiers
}

function readChronologicalTiers(values: PraatValues): Tier[] {
  skipDomain(values, 'the TextGrid')
  const tiers: Tier[] = []
  const count = readCount(values, 'the number of tiers')
  while (tiers.length < count) tiers.push(readTierHead(values, tiers.length + 1))
  while (values.next() !== 'end') {
    const number = values.count('the number of a tier')
    const tier: Tier | undefined = tiers[number - 1]
    if (!tier) throw new FormatError(`there is no tier ${number}: the file declares ${count}`, values.place())
    tier.items.push(readItem(values, tier))
  }
  return tiers
}

/** Objects of other classes cannot be parsed, so each form has its own way to find where the TextGrids begin. */
function readObject(values: PraatValues, form: string, textGridsOfCollection: Iterable<PraatValues>): Labels {
  const className = values.className('the class of the object')
  const warnings: string[] = []
  if (TEXTGRID_CLASS.test(className)) return { format: `TextGrid${form}`, tiers: readTiers(values, warnings), warnings }
  if (className !== 'Collection') {
    throw new FormatError(`this Praat file holds a ${excerpt(className)} object, and no TextGrid`, values.place())
  }
  const objects = readCount(values, 'the number of objects')
  const parts = Array.from(textGridsOfCollection, (at) => ({
    name: at.string('the name of the TextGrid'),
    tiers: readTiers(at, warnings, false),
  }))
  if (parts.length === 0) throw new FormatError('this Praat Collection holds no TextGrid', values.place())
  if (objects > parts.length)
    warnings.push(
      `${objects - parts.length} of the Collection’s ${objects} objects are no TextGrids, and were not read`,
    )
  return inParts(`Praat Collection${form}`, parts, warnings)
}

function* textGridsInText(values: PraatValues): Generator<PraatValues> {
  for (let kind = values.next(); kind !== 'end'; kind = values.next()) {
    if (kind === 'number') values.number('a number')
    else if (kind === 'flag') values.exists('a flag')
    else if (TEXTGRID_CLASS.test(values.string('a text')) && values.next() === 'string') yield values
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
  if (values.string('the file type').includes('chronological')) {
    return { format: 'TextGrid (chronological)', tiers: readChronologicalTiers(values), warnings: [] }
  }
  return readObject(values, '', textGridsInText(values))
}

export function readBinaryTextGrid(bytes: Uint8Array): Labels {
  return readObject(binaryValues(bytes, BINARY_MARK.length), ' (binary)', textGridsInBytes(bytes))
}
