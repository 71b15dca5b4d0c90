/** The differences between labellers that a recording still has. */
import { openSpots, type Adjudication } from '../methods/annotation/consensus/adjudication.ts'
import { familiesOf, labellerOf } from '../methods/annotation/consensus/versions.ts'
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

/** A warning for each tier in which labellers still differ, which says whose labels stood in for a consensus. */
export function unsettledTiers(project: Project, read: () => RecordingState[]): FileNote[] {
  // Most projects have one labeller, and every command asks.
  if (!project.sql('SELECT 1 FROM tiers WHERE apart').get()) return []
  const open = read()
    .filter(({ tiers }) => tiers.some(({ apart }) => apart))
    .flatMap(({ recording }) => adjudicationsOf(project, recording))
    .filter((it) => it.isUnused || openSpots(it).length > 0)
  return [...Map.groupBy(open, ({ name }) => name)].flatMap(([tier, own]) => {
    const used = own.filter(({ isUnused }) => !isUnused)
    const names = [...new Set(used.map(({ versions }) => labellerOf(versions[0])))]
    const reasons = [
      used.length > 0 &&
        msg(
          'The tier "{tier}" still has open differences between labellers in {count} recording, where the labels of {names} were used. Adjudicate them first. | The tier "{tier}" still has open differences between labellers in {count} recordings, where the labels of {names} were used. Adjudicate them first.',
          { tier, names, count: used.length },
        ),
      used.length < own.length &&
        msg(
          'In {count} recording, no labeller’s version of "{tier}" was used, since it has no consensus yet. Adjudicate it first. | In {count} recordings, no labeller’s version of "{tier}" was used, since it has no consensus yet. Adjudicate it first.',
          { tier, count: own.length - used.length },
        ),
    ]
    return reasons.flatMap((reason) => (reason ? { path: project.path, reason } : []))
  })
}
