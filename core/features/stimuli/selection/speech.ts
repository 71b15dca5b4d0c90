/** A recording as unit selection and the search for like contours read it. */
import { spokenItems } from '../../../methods/annotation/syllables/pauses.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { middleOf, type Span } from '../../../methods/annotation/xjtobi/spans.ts'
import { voiceAt } from '../../../methods/speakers/voice-spans.ts'
import type { Source } from '../../../methods/unit-selection/units.ts'
import { recordingStates, type RecordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { withPlainItems } from '../../../project/tiers.ts'
import { readContour } from '../../../project/tracks.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { readTierCalled, tierCalled } from '../../../runtime/selection/tier-items.ts'
import { bringUpToDate } from '../../../runtime/updates.ts'
import { updateVoices } from '../../pitch/index.ts'

export interface Speech extends Source, Pick<RecordingState, 'recording' | 'voices'> {}

/** Undefined until it is analysed. */
export function readSpeech(project: Project, { recording, voices }: RecordingState): Speech | undefined {
  const track = readContour(project, recording.id)
  return track && { recording, voices, f0Hz: track.f0Hz, voiced: track.voiced }
}

/** The intervals of a tier that are no pause. None if there is no such interval tier. */
export function readSpoken(project: Project, state: RecordingState, name: string): Item[] {
  const head = tierCalled(state.tiers, name)
  const tier = head ? withPlainItems(project, head) : readTierCalled(project, state, name)
  if (tier?.type !== 'interval') return []
  return spokenItems(tier.items, tier.role).filter(({ start, end }) => end > start)
}

/** Which of the speaker's voices says a stretch, where they hold two. */
export const voiceOf = ({ voices }: Speech, span: Span): number | undefined => voices && voiceAt(voices, middleOf(span))

const jobsWithVoices = new WeakSet<object>()

/** All the recordings of these recordings' speakers, with nothing stale in their F0 and syllables. */
export async function statesOfSpeakers(
  project: Project,
  recordings: Recording[],
  context: JobContext,
): Promise<RecordingState[]> {
  const ids = new Set(recordings.map(({ speakerId }) => speakerId))
  const states = (): RecordingState[] =>
    recordingStates(project).filter(({ recording }) => ids.has(recording.speakerId))
  if (!jobsWithVoices.has(context.job)) await updateVoices(project, context)
  jobsWithVoices.add(context.job)
  await bringUpToDate(project, ['analysis'], states, context)
  return states()
}
