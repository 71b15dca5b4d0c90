/** The differences between labellers that a recording still has. */
import { openSpots, type Adjudication } from '../methods/annotation/consensus/adjudication.ts'
import { CONSENSUS, familiesOf } from '../methods/annotation/consensus/versions.ts'
import type { FileNote } from '../output/file-notes.ts'
import { msg } from '../output/message.ts'
import type { RecordingState } from './analysis-state.ts'
import type { Project } from './project.ts'
import type { Recording } from './recordings.ts'
import { tierHeadsOf, withItems } from './tiers.ts'
import { workedTier } from './worked-on.ts'

export interface StoredAdjudication extends Adjudication {
  /** Methods read a tier that none of the labellers has worked on, so it takes a consensus to give them any labels. */
  isUnused: boolean
}

/** For each tier that two or more labellers have labelled, or that has a consensus. */
export function adjudicationsOf(project: Project, recording: Recording, name?: string): StoredAdjudication[] {
  const families = familiesOf(tierHeadsOf(project, recording.id))
  return families.flatMap((family) => {
    if (name !== undefined && family.name !== name) return []
    const versions = family.versions.flatMap((head) => workedTier(project, recording, head) ?? [])
    if (versions.length < (family.consensus ? 1 : 2)) return []
    const [consensus, decisions] = [family.consensus, family.decisions].map((head) => head && withItems(project, head))
    const isUnused = !consensus && (versions[0].id !== family.main?.id || versions[0].apart)
    return { name: family.name, versions, consensus, decisions, isUnused }
  })
}

/** A warning for each tier whose adjudication has begun anywhere in the project, and is unfinished in these recordings. */
export function unsettledTiers(project: Project, all: RecordingState[], read: () => RecordingState[]): FileNote[] {
  const begun = new Set(all.flatMap(({ tiers }) => tiers.flatMap((it) => (it.owner === CONSENSUS ? it.name : []))))
  return [...begun].flatMap((tier) => {
    const open = read()
      .filter(({ tiers }) => tiers.some(({ apart }) => apart))
      .flatMap(({ recording }) => adjudicationsOf(project, recording, tier))
      .filter((it) => it.isUnused || openSpots(it).length > 0)
    if (open.length === 0) return []
    const reason = msg(
      'The tier "{tier}" still has open differences between labellers in {count} recording, where the main tier’s labels were used. Adjudicate them first. | The tier "{tier}" still has open differences between labellers in {count} recordings, where the main tier’s labels were used. Adjudicate them first.',
      { tier, count: open.length },
    )
    return { path: project.path, reason }
  })
}
