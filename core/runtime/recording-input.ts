import { z } from 'zod'
import { userError, userErrorAt } from '../errors.ts'
import type { Project } from '../project/project.ts'
import { getRecording, listRecordings, type Recording } from '../project/recordings.ts'
import { projectField, type CallContext } from './call.ts'
import { labellerField } from './labeller.ts'

/** The window gives an id, and a person a name. */
export const recordingField = z.union([z.int(), z.string()]).describe('a recording’s name, or SPEAKER/NAME')
export const recordingInput = z.object({ project: projectField, recording: recordingField })

/** Every recording that one of the references fits. Each must fit some. They are sought `among` these, or all. */
export function recordingsMatching(
  project: Project,
  references: (number | string)[],
  among?: Recording[],
): Recording[] {
  const all = among ?? (references.some((it) => typeof it === 'string') ? listRecordings(project) : [])
  const named = Map.groupBy(
    all.flatMap((recording) =>
      [recording.id, recording.name, `${recording.speaker}/${recording.name}`].map((key) => ({ key, recording })),
    ),
    ({ key }) => key,
  )
  return references.flatMap((reference) => {
    if (typeof reference === 'number' && !among) return getRecording(project, reference)
    const wanted = typeof reference === 'number' ? reference : reference.normalize('NFC')
    const found = (named.get(wanted) ?? []).map(({ recording }) => recording)
    if (found.length === 0) throw userErrorAt(project.path, 'there is no recording "{name}"', { name: reference })
    return found
  })
}

export function openRecording(
  input: z.output<typeof recordingInput>,
  { projects }: CallContext,
): { project: Project; recording: Recording } {
  const project = projects.get(input.project)
  const [recording, ...namesakes] = recordingsMatching(project, [input.recording])
  if (namesakes.length === 0) return { project, recording }
  throw userError('Several recordings are named "{name}". Write {speaker}/{recording}, say.', {
    name: input.recording,
    speaker: recording.speaker,
    recording: recording.name,
  })
}

export const editInput = recordingInput.extend({ labeller: labellerField })
