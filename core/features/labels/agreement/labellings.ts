/** Finds each labeller's tier in each recording. */
import { userError } from '../../../errors.ts'
import type { Labelling } from '../../../methods/annotation/agreement/agreement.ts'
import { sharedSeconds } from '../../../methods/annotation/agreement/coverage.ts'
import { baseNameOf, familiesOf, labellerOf, versionName } from '../../../methods/annotation/consensus/versions.ts'
import { roleByName } from '../../../methods/annotation/role-names.ts'
import type { RecordingState } from '../../../project/analysis-state.ts'
import type { Alias } from '../../../project/merging/login-name.ts'
import { readProgress } from '../../../project/merging/merge-state.ts'
import type { Project } from '../../../project/project.ts'
import { tierHeadsByRecording, type TierHead } from '../../../project/tiers.ts'
import { workedTier } from '../../../project/worked-on.ts'

export interface Labelled {
  state: RecordingState
  /** In the order of the labellers. */
  tiers: ((Labelling & { id: number }) | undefined)[]
  /** How much of the recording two or more have worked on. */
  seconds: number
}

/** By tiers' names or, given one name, by the owners of that tier's versions. */
function headsByLabeller(heads: TierHead[], names: string[]): Map<string, TierHead> {
  if (names.length === 1) {
    const { versions = [] } = familiesOf(heads).find(({ name }) => name === names[0]) ?? {}
    // Someone with several versions is one labeller. The last is the one that a merge set aside, and so their latest word.
    return new Map(versions.map((head) => [labellerOf(head), head]))
  }
  // Stored names count, so that adjudicating does not change the figures. A main tier also answers to its labeller's name.
  const found = names.map(
    (name) => heads.find((it) => it.name === name) ?? heads.find((it) => versionName(it.name, labellerOf(it)) === name),
  )
  const twice = found.find((head, at) => head && found.indexOf(head) < at)
  if (twice)
    throw userError(
      '"{tier}" and "{version}" are one tier in some recordings. Name each tier with its labeller, or give "{tier}" alone for all its versions.',
      { tier: twice.name, version: versionName(twice.name, labellerOf(twice)) },
    )
  return new Map(found.flatMap((head, at) => (head ? [[names[at], head] as const] : [])))
}

/** What the user labelled before they gave their name is theirs, unless the two names have labelled side by side. */
function joinLogin(all: Map<string, TierHead>[], { login, name }: Alias): void {
  if (all.some((own) => own.has(login) && own.has(name))) return
  for (const own of all) {
    const entries = [...own]
    own.clear()
    for (const [labeller, head] of entries) own.set(labeller === login ? name : labeller, head)
  }
}

/** The recordings in which two or more of the labellers have a tier to compare, whether or not they have worked on it. */
export function labellingsOf(
  project: Project,
  states: RecordingState[],
  names: string[],
  countsEmpty: boolean,
  alias?: Alias,
): { labellers: string[]; recordings: Labelled[] } {
  const stored = tierHeadsByRecording(project)
  const found = states.flatMap((state) => {
    const heads = stored.get(state.recording.id) ?? []
    const finished = readProgress(project, state.recording.id).flatMap(([name, stage]) =>
      stage === 'done' ? name : [],
    )
    const own = new Map(
      [...headsByLabeller(heads, names)].filter(
        ([, head]) => countsEmpty || head.labelled > 0 || finished.includes(head.owner ?? ''),
      ),
    )
    return own.size < 2 ? [] : { state, heads, own }
  })
  if (found.length === 0) {
    const all = [...new Set(states.flatMap(({ recording }) => stored.get(recording.id) ?? []).map(({ name }) => name))]
    throw names.length === 2
      ? userError('No recording has labels in both "{first}" and "{second}". The tiers are: {names}.', {
          ...{ first: names[0], second: names[1], names: all },
        })
      : userError('No recording has labels by two labellers in "{tiers}". The tiers are: {names}.', {
          ...{ tiers: names, names: all },
        })
  }
  if (alias && names.length === 1)
    joinLogin(
      found.map(({ own }) => own),
      alias,
    )
  const labellers = [...new Set(found.flatMap(({ own }) => [...own.keys()]))]
  const absent = names.length > 1 && names.find((name) => !labellers.includes(name))
  if (absent) throw userError('No recording has labels in "{tier}" and in another of the tiers.', { tier: absent })
  const ordered = names.length > 1 ? names : labellers
  const recordings = found.map(({ state, heads, own }): Labelled => {
    // A second labeller's tier has no role, but its marks lie as those of the tier that has.
    const bases = [...own.values()].map(baseNameOf)
    const role = heads.find((it) => it.role && bases.includes(it.name))?.role ?? roleByName(bases[0])?.role
    const tiers = ordered.map((labeller) => {
      const head = own.get(labeller)
      const tier = head && workedTier(project, state.recording, head)
      return tier && { ...tier, role: role ?? null }
    })
    const unworked = tiers.flatMap((tier) => (tier ? [tier.unworked] : []))
    return { state, tiers, seconds: sharedSeconds(unworked, state.recording.seconds) }
  })
  return { labellers: ordered, recordings }
}
