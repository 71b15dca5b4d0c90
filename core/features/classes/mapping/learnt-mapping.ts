/** A mapping is learnt from two inventories whenever it is wanted, so it is never stale while they are not. */
import { userError } from '../../../errors.ts'
import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import {
  learnMapping,
  placesOf,
  type MappedClass,
  type MeanContour,
  type PairedContours,
  type Place,
} from '../../../methods/classes/mapping/learn-mapping.ts'
import { sharedUnits, type UnitPair } from '../../../methods/classes/mapping/shared-sentences.ts'
import { timeNormalised } from '../../../methods/classes/time-normalised.ts'
import type { Project } from '../../../project/project.ts'
import { profiledClasses, type OpenInventory } from '../open-inventory.ts'
import { readInventories, readUnits, speakersOfUnits } from '../queries/inventories.ts'

/** About three sentences. */
const FEWEST_PAIRS = 30

export type SharedPair = PairedContours & { sentence: number; units: UnitPair }

export interface LearntMapping {
  /** The classes that have members. */
  from: MeanContour[]
  to: MeanContour[]
  pairs: SharedPair[]
  mapping: MappedClass[]
  /** Of each unit of the first inventory. */
  places: Place[]
}

export function canLearnMapping(own: Pick<OpenInventory, 'units'>, other: Pick<OpenInventory, 'units'>): boolean {
  return sharedUnits(own.units, other.units).length >= FEWEST_PAIRS
}

/** The names of the inventories, of different speakers, from one of which to the other a mapping can be learnt. */
export function learnableMappings(project: Project): { from: string; to: string }[] {
  const inventories = readInventories(project).map(({ id, name }) => ({
    id,
    name,
    speakers: speakersOfUnits(project, id),
  }))
  const isApart = (one: number[], other: number[]): boolean => !one.some((speaker) => other.includes(speaker))
  const opened = inventories
    .filter(({ speakers }) => inventories.some((other) => isApart(speakers, other.speakers)))
    .map((it) => ({ ...it, units: readUnits(project, it.id) }))
  return opened.flatMap((own) =>
    opened
      .filter((other) => isApart(own.speakers, other.speakers) && canLearnMapping(own, other))
      .map((other) => ({ from: own.name, to: other.name })),
  )
}

export function meanContoursOf(open: OpenInventory): MeanContour[] {
  return profiledClasses(open).flatMap(({ id, count, profile }) => (count > 0 ? { id, cents: profile.meanCents } : []))
}

export function learntMapping(own: OpenInventory, other: OpenInventory): LearntMapping {
  const places = placesOf(own.units)
  const pairs = sharedUnits(own.units, other.units).map((units) => ({
    ...{ units, sentence: units.sentence, classId: own.state.classIds[units.from], place: places[units.from] },
    from: timeNormalised(own.units[units.from].cents, PROFILE_POINTS),
    to: timeNormalised(other.units[units.to].cents, PROFILE_POINTS),
  }))
  if (pairs.length < FEWEST_PAIRS)
    throw userError(
      'A mapping needs {least} units in sentences that two speakers both read, and "{name}" and "{other}" have {n}. Train an inventory for each speaker, and give the readings of a sentence one file name, or align them with their text.',
      { least: FEWEST_PAIRS, name: own.inventory.name, other: other.inventory.name, n: pairs.length },
    )
  const [from, to] = [own, other].map(meanContoursOf)
  return { from, to, pairs, places, mapping: learnMapping(pairs, from, to) }
}
