import type { Selection } from '../../methods/annotation/selection.ts'
import { contextUnits } from '../../methods/hsmm/contexts/context-units.ts'
import type { DescribedRecording } from '../../methods/hsmm/describe/unit-profiles.ts'
import { UNIT_WORDS, type UnitScheme } from '../../methods/hsmm/units.ts'
import { markVoiceShifts } from '../../methods/hsmm/voice-shifts.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg, type Message } from '../../output/message.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { storedPhoneSets, type Recording } from '../../project/recordings.ts'
import { twoVoicesNotes } from '../../project/second-voices.ts'
import { readTrack } from '../../project/tracks.ts'
import type { JobContext } from '../../runtime/call.ts'
import { statesIn } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { updateVoices } from '../pitch/index.ts'
import { completeSkeletons } from '../skeleton/index.ts'
import { missingRequirementsOf } from './missing-requirements.ts'
import { speechFingerprint } from './model-set-kind.ts'
import { hasDraftTones, usableRecordings, usesSkeleton } from './usable-recordings.ts'

export interface ReadRecording extends DescribedRecording {
  source: Recording
  draftTones: boolean
}

export interface ReadCorpus {
  recordings: ReadRecording[]
  inputs: string
  /** What keeps the other chosen recordings out. */
  omissions: Message[]
  warnings: FileNote[]
}

/** The chosen recordings that have F0 and units, of which there may be none. */
export async function readRecordings(
  project: Project,
  scheme: UnitScheme,
  selection: Selection,
  context: JobContext,
): Promise<ReadCorpus> {
  const { job } = context
  const { unit, tier } = scheme
  await updateVoices(project, context)
  const chosen = statesIn(recordingStates(project), selection)
  const usable = usableRecordings(chosen, scheme)
  const toneless = usable.filter((state) => usesSkeleton(state, tier))
  const unfitted = toneless.length > 0 ? await completeSkeletons(project, toneless, context) : []
  const omissions = missingRequirementsOf(project, chosen, scheme).map(({ message }) => message)
  const phoneSets = storedPhoneSets(project)
  const recordings: ReadRecording[] = []
  for await (const [state] of inTurn(job, msg('Reading the recordings'), usable)) {
    const { id, name, speaker } = state.recording
    const labels = labelsOf(project, state.recording, phoneSets)
    const track = readTrack(project, id)
    const units = contextUnits(labels, unit, tier).map(({ start, end, name, kind }) => ({ start, end, name, kind }))
    if (!track || units.length === 0) {
      omissions.push(
        msg('The labels of {recording} give no {kind} units.', { recording: name, kind: UNIT_WORDS[unit] }),
      )
      continue
    }
    const recorded = { f0Hz: track.f0Hz, voiced: track.voiced }
    recordings.push({
      id,
      name,
      speaker,
      labels,
      units,
      recorded,
      source: state.recording,
      draftTones: hasDraftTones(project, state, tier),
    })
  }
  const warnings = omissions.map((cause) => ({ path: project.path, reason: msg('left out. {cause}', { cause }) }))
  const voicesOf = new Map(usable.map(({ recording, voices }) => [recording.id, voices]))
  const parted = recordings.flatMap(({ source, recorded }) => {
    const voices = voicesOf.get(source.id)
    return voices ? { ...source, recorded, voices } : []
  })
  for (const own of Map.groupBy(parted, ({ speakerId }) => speakerId).values()) markVoiceShifts(own)
  warnings.push(...unfitted, ...twoVoicesNotes(project, parted))
  return { recordings, inputs: speechFingerprint(project, usable, tier), omissions, warnings }
}
