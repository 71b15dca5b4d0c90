/** Holds the attributes that paths and tables offer against one another, and against those that the project has. */
import {
  compareAttributes,
  firstSpelling,
  LONGEST_ATTRIBUTE_VALUE,
  tidyAttribute,
} from '../../../methods/annotation/attributes.ts'
import { at, msg, type Message } from '../../../output/message.ts'
import {
  ATTRIBUTE_ORIGINS,
  storedAttributeNames,
  storedAttributes,
  type AttributeHolder,
  type StoredAttribute,
} from '../../../project/attributes.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { listSpeakers } from '../../../project/speakers.ts'
import { looseKey } from '../../../runtime/files/loose-key.ts'
import type { AttributeOffer, ImportPlan, PlannedRecording } from './import-plan.ts'
import { unifyValues } from './metadata/value-spellings.ts'
import type { NameMatches } from './plan-names.ts'
import { plannedFrom } from './plan-recordings.ts'

const EXAMPLES = 6

export const idOf = ({ source }: PlannedRecording): number | undefined =>
  'existing' in source ? source.existing.id : undefined

/** Those of the plan, and the rest of the project's, each with the speaker that it will have. */
export function everyRecording(plan: ImportPlan, known: Recording[]): PlannedRecording[] {
  const given = new Set(plan.recordings.map(idOf))
  const moves = new Map(plan.speakerUpdates?.flatMap(({ moved, speaker }) => (moved ? [[moved.id, speaker]] : [])))
  const others = known.filter(({ id }) => !given.has(id))
  return [...plan.recordings, ...others.map((it) => ({ ...plannedFrom(it), speaker: moves.get(it.id) ?? it.speaker }))]
}

export function offersOfPaths(recordings: PlannedRecording[], matches: NameMatches): AttributeOffer[] {
  return recordings.flatMap((holder) =>
    [...(matches.get(holder.audioPath)?.values ?? [])]
      .filter(([name]) => name !== 'speaker' && name !== 'corpus')
      .map(([name, value]) => ({ holder, name, value, origin: 'path' as const, path: holder.audioPath })),
  )
}

const nameOf = ({ holder }: AttributeOffer): string => (typeof holder === 'string' ? holder : holder.name)
const rankOf = ({ origin }: StoredAttribute): number => ATTRIBUTE_ORIGINS.indexOf(origin)

function warn(plan: ImportPlan, { path, place }: AttributeOffer, reason: Message): void {
  plan.warnings.push({ path, reason: place ? at(place, reason) : reason })
}

/** A spreadsheet makes 7 of a file's 007. */
function saysSame(offer: AttributeOffer, held: StoredAttribute): boolean {
  return held.origin === 'path' && offer.origin === 'table' && /\d/.test(held.value)
    ? looseKey(held.value) === looseKey(offer.value)
    : held.value === offer.value
}

/** One offer for each holder and name. Where two rows differ, neither is taken. */
function settled(plan: ImportPlan, offers: AttributeOffer[]): AttributeOffer[] {
  const byHolder = Map.groupBy(offers, ({ holder }) => holder)
  const rivals = [...byHolder.values()].flatMap((own) => [...Map.groupBy(own, ({ name }) => name).values()])
  return rivals.flatMap((same) => {
    const [first, ...later] = same.filter(({ origin }) => origin === 'table')
    const fromPath = same.find(({ origin }) => origin === 'path')
    if (!first) return fromPath ?? []
    const values = { name: first.name, holder: nameOf(first), value: first.value }
    const rival = later.find(({ value }) => value !== first.value)
    if (rival) {
      const more = { ...values, other: rival.value, place: first.place ?? first.path }
      warn(plan, rival, msg('{name} of {holder} is "{other}" here and "{value}" in {place}; neither is taken', more))
      return fromPath ?? []
    }
    if (!fromPath || saysSame(first, fromPath)) return fromPath ?? first
    const more = { ...values, other: fromPath.value }
    warn(plan, first, msg('{name} of {holder} is "{value}" here, which is taken, and "{other}" in its path', more))
    return first
  })
}

/** Enters in the plan the offers that change something. @param replacesTyped the user has said so */
export function planAttributes(
  plan: ImportPlan,
  given: AttributeOffer[],
  project: Project | undefined,
  replacesTyped: boolean,
): void {
  if (given.length === 0) return
  const spelt = firstSpelling(project ? storedAttributeNames(project) : [])
  const offers = given.flatMap((offer) => {
    const value = tidyAttribute(offer.value)
    if (value.length <= LONGEST_ATTRIBUTE_VALUE) return { ...offer, name: spelt(offer.name), value }
    const values = { name: offer.name, n: LONGEST_ATTRIBUTE_VALUE }
    warn(plan, offer, msg('{name} has more than {n} characters, and is left out', values))
    return []
  })
  const [ofSpeakers, ofRecordings] = (['speaker', 'recording'] as const).map(
    (holder) => project && storedAttributes(project, holder),
  )
  const speakerIds = new Map(project && listSpeakers(project).map(({ name, id }) => [name, id]))

  plan.attributes = settled(plan, unifyValues(plan, offers)).filter((offer) => {
    const { holder, name, value } = offer
    const speaker = typeof holder === 'string' ? holder : holder.speaker
    const ofSpeaker = ofSpeakers?.get(speakerIds.get(speaker) ?? 0)?.get(name)
    const own = typeof holder === 'string' ? ofSpeaker : ofRecordings?.get(idOf(holder) ?? 0)?.get(name)
    const held = own ?? (ofSpeaker?.origin === 'person' ? ofSpeaker : undefined)
    if (!held) return true
    if (saysSame(offer, held)) return false
    if (held.origin !== 'person') return rankOf(offer) >= rankOf(held)
    if (replacesTyped) return true
    plan.typedAttributes = (plan.typedAttributes ?? 0) + 1
    const values = { name, holder: nameOf(offer), typed: held.value, value }
    warn(
      plan,
      offer,
      held.value
        ? msg('{name} of {holder} stays "{typed}", as it was typed in the project, and not "{value}"', values)
        : msg('{name} of {holder} stays empty, as it was cleared in the project, and not "{value}"', values),
    )
    return false
  })
}

/** The values that an import gives an attribute anew, or changes. */
export interface ImportedAttribute {
  name: string
  of: AttributeHolder
  /** Of speakers or recordings. */
  count: number
  /** How many values differ, and the first few. */
  distinct: number
  examples: string[]
}

export function importedAttributes({ attributes = [] }: ImportPlan): ImportedAttribute[] {
  const holderOf = ({ holder }: AttributeOffer): AttributeHolder =>
    typeof holder === 'string' ? 'speaker' : 'recording'
  return [...Map.groupBy(attributes, (it) => `${holderOf(it)} ${it.name}`).values()].map((same) => {
    const values = [...new Set(same.map(({ value }) => value))].sort(compareAttributes)
    const [{ name }] = same
    return {
      name,
      of: holderOf(same[0]),
      count: same.length,
      distinct: values.length,
      examples: values.slice(0, EXAMPLES),
    }
  })
}
