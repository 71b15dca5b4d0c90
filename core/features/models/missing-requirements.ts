import { labelledPoints } from '../../methods/annotation/as-points.ts'
import type { Item, TierRole } from '../../methods/annotation/tier.ts'
import { planOf } from '../../methods/annotation/xjtobi/draft/draft-labels.ts'
import type { UnitScheme } from '../../methods/hsmm/units.ts'
import type { Project } from '../../project/project.ts'
import { readItems, withItems } from '../../project/tiers.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import { msg, type Message } from '../../output/message.ts'
import type { Fix, MissingRequirement } from './outputs.ts'
import { hasSegments, hasTones } from './usable-recordings.ts'

const LACKING: Record<Exclude<Fix, 'import'>, (recordings: Message, tier?: string) => Message> = {
  analyse: (recordings) => msg('{recordings} no F0 yet. Analyse the project.', { recordings }),
  'draft-tones': (recordings) =>
    msg('{recordings} no X-JToBI tones, but accent phrases to draft them from. Draft the tones.', { recordings }),
  'label-tones': (recordings, tier) =>
    tier !== undefined
      ? msg('{recordings} no tones in the tier "{tier}". Label or import them.', { recordings, tier })
      : msg('{recordings} no X-JToBI tones, and no accent phrases to draft them from. Label or import a tone tier.', {
          recordings,
        }),
  'add-phones': (recordings) =>
    msg('{recordings} no phone tier. Import phone labels, such as a forced aligner’s.', { recordings }),
  'add-syllables': (recordings) => msg('{recordings} no syllables. Label or import them.', { recordings }),
}

export function isDraftable(project: Project, { tiers }: RecordingState): boolean {
  const withRole = (wanted: TierRole): (typeof tiers)[number] | undefined => tiers.find(({ role }) => role === wanted)
  // A person's tones of another scheme are never drafted over.
  if (withRole('tone')?.labelled) return false
  const [phones, moras, words, phrases] = (['phone', 'mora', 'word', 'phrase'] as const).map((role): Item[] => {
    const tier = withRole(role)
    return tier ? readItems(project, tier.id) : []
  })
  const breaks = withRole('break')
  return planOf({ phones, moras, words, phrases }, labelledPoints(breaks && withItems(project, breaks))) !== undefined
}

/** What keeps some of these recordings out of training, in the order in which to mend it. */
export function missingRequirementsOf(
  project: Project,
  states: RecordingState[],
  scheme: UnitScheme,
): MissingRequirement[] {
  if (states.length === 0)
    return [{ fix: 'import', recordingIds: [], message: msg('There are no recordings yet. Import some.') }]
  const fixesOf = (state: RecordingState): (Fix | false)[] => [
    !state.track && 'analyse',
    !hasTones(state, scheme) &&
      (scheme.tier === undefined && isDraftable(project, state) ? 'draft-tones' : 'label-tones'),
    // Analysis finds syllables.
    !hasSegments(state, scheme) &&
      (scheme.unit === 'phone' ? 'add-phones' : state.track !== undefined && 'add-syllables'),
  ]
  const fixes = states.map(fixesOf)
  return (Object.entries(LACKING) as [Fix, typeof LACKING.analyse][]).flatMap(([fix, lacking]) => {
    const recordingIds = states.filter((_, at) => fixes[at].includes(fix)).map(({ recording }) => recording.id)
    const count = recordingIds.length
    const subject =
      count === 1
        ? msg('1 of {count} recording has | 1 of {count} recordings has', { count: states.length })
        : msg('{n} of {all} recordings have', { n: count, all: states.length })
    return count > 0 ? { fix, recordingIds, message: lacking(subject, scheme.tier) } : []
  })
}
