import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { userError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import type { Backup } from '../../project/backups/backup-folder.ts'
import { withoutLaterSides } from '../../project/dialogues/sides.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { remove } from '../../project/removal/removals.ts'
import { lossesOf, type Losses } from '../../project/removal/remove-recordings.ts'
import { backUp, DAMAGED_COPY } from '../../runtime/back-up.ts'
import { defineCall, defineJob } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { recordingsMatching } from '../../runtime/recording-input.ts'
import { selectedRecordings, someSelectionInput, type SelectionInput } from '../../runtime/selection/selection.ts'

export interface Removal extends Losses {
  recordings: Pick<Recording, 'id' | 'name' | 'speaker' | 'corpus'>[]
}

/** Elsewhere a name means all its namesakes, but a removal must not take more than was meant. */
function chosenFor(project: Project, input: SelectionInput): Recording[] {
  const chosen = selectedRecordings(project, input)
  const names = input.recordings.filter((reference) => typeof reference === 'string')
  const name = names.find((reference) => withoutLaterSides(recordingsMatching(project, [reference], chosen)).length > 1)
  if (name === undefined) return chosen
  throw userError('Several recordings are named "{name}". Say which with --speaker or --corpus.', { name })
}

function removalOf(project: Project, input: SelectionInput): Removal {
  const recordings = chosenFor(project, input).map(({ id, name, speaker, corpus }) => ({ id, name, speaker, corpus }))
  const ids = recordings.map(({ id }) => id)
  return { recordings, ...lossesOf(project, ids) }
}

export const previewRemoval = defineCall({
  summary: 'What a removal of recordings would take with it',
  input: someSelectionInput,
  run: (input, { projects }) => removalOf(projects.get(input.project), input),
})

export const removeRecordings = defineJob({
  summary: 'Remove recordings from the project, after a backup; their files stay where they are',
  input: someSelectionInput.safeExtend({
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
    if (backup.kind === 'damaged') throw userError('Nothing was removed: {cause}', { cause: DAMAGED_COPY })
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
        throw userError('Nothing was removed: the recordings were changed during the backup. Try again.')
    })
    return { ...removal, backup, batch: by.batch }
  },
})
