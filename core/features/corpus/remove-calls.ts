import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { UserError } from '../../errors.ts'
import type { Backup } from '../../project/backups/backup-folder.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { remove } from '../../project/removal/removals.ts'
import { lossesOf, type Losses } from '../../project/removal/remove-recordings.ts'
import { defineCall, defineJob, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { recordingField, recordingsMatching } from '../../runtime/recording-input.ts'
import { backUp, DAMAGED_COPY } from '../../runtime/back-up.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import { checkedChoice } from '../../runtime/selection/recording-choice.ts'
import { at, msg, phrase } from '../../output/message.ts'

const removalInput = z
  .object({
    project: projectField,
    recordings: z.array(recordingField).default([]).describe('names of recordings (default: all that the flags fit)'),
    speaker: z.array(nameField).default([]).describe('only this speaker; may be repeated'),
    corpus: nameField.optional().describe('only this corpus'),
  })
  .refine(
    ({ recordings, speaker, corpus }) => recordings.length + speaker.length > 0 || corpus !== undefined,
    phrase('name the recordings, a speaker or a corpus'),
  )
type RemovalInput = z.output<typeof removalInput>

export interface Removal extends Losses {
  recordings: Pick<Recording, 'id' | 'name' | 'speaker' | 'corpus'>[]
}

function chosenFor(project: Project, { recordings, speaker, corpus }: RemovalInput): Recording[] {
  const states = checkedChoice(project.path, recordingStates(project), { speakers: speaker, corpus })
  const fitting = states.map(({ recording }) => recording)
  if (fitting.length === 0) throw new UserError(at(project.path, msg('no recording is of that speaker and corpus.')))
  if (recordings.length === 0) return fitting

  const named = recordings.map((reference) => {
    const found = recordingsMatching(project, [reference], fitting)
    if (found.length === 1) return found[0].id
    throw new UserError(
      msg('Several recordings are named "{name}". Say which with --speaker or --corpus.', { name: reference }),
    )
  })
  const wanted = new Set(named)
  return fitting.filter(({ id }) => wanted.has(id))
}

function removalOf(project: Project, input: RemovalInput): Removal {
  const recordings = chosenFor(project, input).map(({ id, name, speaker, corpus }) => ({ id, name, speaker, corpus }))
  const ids = recordings.map(({ id }) => id)
  return { recordings, ...lossesOf(project, ids) }
}

export const previewRemoval = defineCall({
  summary: 'What a removal of recordings would take with it',
  input: removalInput,
  run: (input, { projects }) => removalOf(projects.get(input.project), input),
})

export const removeRecordings = defineJob({
  summary: 'Remove recordings from the project, after a backup; their files stay where they are',
  input: removalInput.safeExtend({
    preview: z.boolean().default(false).describe('only say what would go'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('Nothing was removed.'),
  async run(input, { projects, job }): Promise<Removal & { backup: Backup | null; batch: string | null }> {
    const project = projects.get(input.project)
    const removal = removalOf(project, input)
    if (input.preview) return { ...removal, backup: null, batch: null }

    const backup = await backUp(project, 'before-removal', job)
    if (backup.kind === 'damaged') throw new UserError(msg('Nothing was removed: {cause}', { cause: DAMAGED_COPY }))
    job.report(msg('Removing recordings'))
    await job.yieldOrCancel()
    const ids = removal.recordings.map(({ id }) => id)
    // It names no recording, since it stays in the project.
    const description =
      ids.length === 1 ? msg('Remove a recording') : msg('Remove {count} recordings', { count: ids.length })
    const by = { labeller: input.labeller, description, batch: randomUUID() }
    remove(project, 'recordings', ids, by, () => {
      // Edits go on while a backup is made, and one that came after the copy would be in neither place.
      if (!isDeepStrictEqual(removalOf(project, input), removal))
        throw new UserError(msg('Nothing was removed: the recordings were changed during the backup. Try again.'))
    })
    return { ...removal, backup, batch: by.batch }
  },
})
