import { userError, userErrorAt } from '../../../errors.ts'
import type { Target } from '../../../methods/unit-selection/search.ts'
import { noteFailure, type FileNote } from '../../../output/file-notes.ts'
import { at, msg } from '../../../output/message.ts'
import { syllableSourceOf } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { tierCalled } from '../../../runtime/selection/tier-items.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { chooseUnits, MOST_SECONDS, prepareTargets, type Choice, type Sentence } from './choose-units.ts'
import { speakerUnits } from './speaker-units.ts'
import { statesOfSpeakers } from './speech.ts'

/** Chooses units for each recording and hands them to `work`. @returns those that could not be joined, unless all */
export async function eachSentence(
  project: Project,
  recordings: Recording[],
  { targets, ...sentence }: Omit<Sentence, 'recording'> & { targets: readonly (Target | undefined)[] },
  context: JobContext,
  work: (choices: Choice[]) => void | Promise<void>,
): Promise<FileNote[]> {
  if (recordings.length === 0) throw userErrorAt(project.path, 'there are no recordings yet. Import some first.')
  // Skeletons are fitted together, on every thread, while this one reads the units.
  const ids = new Set(recordings.map(({ id }) => id))
  const joinable = (await statesOfSpeakers(project, recordings, context)).flatMap((state) => {
    const { recording, tiers } = state
    const tier = tierCalled(tiers, sentence.tier)
    const hasLabels = tier?.computedFrom ? syllableSourceOf(state)?.kind === 'phones' : Boolean(tier?.labelled)
    return ids.has(recording.id) && hasLabels && recording.seconds <= MOST_SECONDS ? recording : []
  })
  const ends = await Promise.allSettled([
    prepareTargets(project, joinable, targets, context),
    speakerUnits(project, recordings[0], sentence.tier, context),
  ])
  for (const end of ends) if (end.status === 'rejected') throw end.reason

  const skipped: FileNote[] = []
  for await (const [recording] of inTurn(context.job, msg('Choosing units'), recordings)) {
    await noteFailure(skipped, recording.audioPath, async () =>
      work(await chooseUnits(project, { ...sentence, recording }, targets, context)),
    )
  }
  if (skipped.length < recordings.length) return skipped
  throw userError('Nothing could be joined. {cause}', { cause: at(skipped[0].path, skipped[0].reason) })
}
