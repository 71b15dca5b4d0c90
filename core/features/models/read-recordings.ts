import { inTurn } from '../../runtime/stage-progress.ts'
import { contextUnits } from '../../methods/hsmm/contexts/context-units.ts'
import type { RecordingChoice } from '../../methods/hsmm/describe/model-run.ts'
import type { DescribedRecording } from '../../methods/hsmm/describe/unit-profiles.ts'
import { UNIT_WORDS, type UnitKind } from '../../methods/hsmm/units.ts'
import type { Job } from '../../runtime/job-board.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets, type Recording } from '../../project/recordings.ts'
import { readTrack } from '../../project/tracks.ts'
import { analysisOf, recordingStates } from '../../project/analysis-state.ts'
import { checkedChoice } from '../../runtime/selection/recording-choice.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { msg, type Message } from '../../output/message.ts'
import { missingRequirementsOf } from './missing-requirements.ts'
import { hasDraftTones, inputsDigest, usableRecordings } from './usable-recordings.ts'

export interface ReadRecording extends DescribedRecording {
  source: Recording
  draftTones: boolean
}

export interface ReadCorpus {
  recordings: ReadRecording[]
  inputs: string
  /** What keeps the other chosen recordings out. */
  lacks: Message[]
  warnings: FileNote[]
}

/** The chosen recordings that have F0 and units, of which there may be none. */
export async function readRecordings(
  project: Project,
  unit: UnitKind,
  choice: RecordingChoice,
  job: Job,
): Promise<ReadCorpus> {
  const chosen = checkedChoice(project.path, recordingStates(project), choice)
  const usable = usableRecordings(chosen, unit, choice)
  const lacks = missingRequirementsOf(project, chosen, unit).map(({ message }) => message)
  const phoneSets = storedPhoneSets(project)
  const recordings: ReadRecording[] = []
  for await (const [state] of inTurn(job, msg('Reading the recordings'), usable)) {
    const { id, name, speaker } = state.recording
    const labels = labelsOf(project, state.recording, phoneSets)
    const track = readTrack(project, id)
    const units = contextUnits(labels, unit).map(({ start, end, name, kind }) => ({ start, end, name, kind }))
    if (!track || units.length === 0) {
      lacks.push(msg('The labels of {recording} give no {kind} units.', { recording: name, kind: UNIT_WORDS[unit] }))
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
      draftTones: hasDraftTones(state),
    })
  }
  const outdated = usable.filter((state) => analysisOf(state) === 'outdated').length
  const reasons = [
    ...lacks.map((lack) => msg('left out. {lack}', { lack })),
    ...(outdated > 0
      ? [msg('the analysis of {n} of {all} recordings is out of date', { n: outdated, all: usable.length })]
      : []),
  ]
  const warnings = reasons.map((reason) => ({ path: project.path, reason }))
  return { recordings, inputs: inputsDigest(usable), lacks, warnings }
}
