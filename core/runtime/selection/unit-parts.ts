import { z } from 'zod'
import type { PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import { stretchesOf } from '../../methods/annotation/syllables/stretches.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { partOf, UNIT_PARTS, type PartEvidence, type UnitPart } from '../../methods/annotation/unit-parts.ts'
import type { Span } from '../../methods/annotation/xjtobi/spans.ts'
import { syllableSourceOf, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { readItems } from '../../project/tiers.ts'

/** The field `unitPart` of calls that take pitch from units. In other calls, `part` is a part of a label. */
export const unitPartField = z.enum(UNIT_PARTS).optional().describe('the part of each unit whose F0 is taken')

export const readsPhones = (part: UnitPart): boolean => part !== 'whole' && part !== 'voiced'

export const segmentsForParts = (phones: Item[], set: PhoneSet): PartEvidence['phones'] =>
  stretchesOf(phones, set, []).flat()

/** @returns for a recording and its track, the function that finds that part of a unit */
export function partFinder(
  project: Project,
  part: UnitPart,
): (state: RecordingState, track: PartEvidence['track']) => (unit: Span) => Span | undefined {
  const sets = readsPhones(part) ? storedPhoneSets(project) : undefined
  return (state, track) => {
    const source = syllableSourceOf(state)
    const set = source?.kind === 'phones' && sets?.get(source.phoneSetId)
    const phones = set ? segmentsForParts(readItems(project, source.phones.id), set) : undefined
    return (unit) => partOf(unit, part, { track, phones })
  }
}
