import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { z } from 'zod'
import { causeOf, UserError } from '../../errors.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { hasGoodBackup } from '../../project/damaged-project.ts'
import { findDamage, type Damage } from '../../project/integrity.ts'
import { listRecordings } from '../../project/recordings.ts'
import { AUDIO_ADVICE, fileStatusOf, readHash } from '../../runtime/audio-state.ts'
import { defineJob, projectField } from '../../runtime/call.ts'
import { inTurn } from '../../runtime/stage-progress.ts'

export interface Finding {
  kind: Damage['kind'] | 'missing-audio' | 'changed-audio' | 'unreadable-audio'
  path: string
  problem: Message
  advice: Message
}

function adviceOn({ kind }: Damage, hasBackup: boolean): Message {
  if (hasBackup) return msg('Restore a backup from before the damage; the present file is kept.')
  if (kind === 'labels') return msg('There is no backup. Look the tier through, or add it again from its label file.')
  if (kind === 'file') return msg('There is no backup. Keep this file, and go back to a copy of your own.')
  return msg('There is no backup. Export the labels and import them into a new project.')
}

export const verify = defineJob({
  summary: 'Look for damage in the project file, and for missing or changed audio',
  input: z.object({ project: projectField }),
  whenCancelled: msg('Nothing was changed.'),
  async run(input, { projects, job }) {
    const path = resolve(input.project)
    const hasBackup = hasGoodBackup(path)
    if (!fileStatusOf(path)) {
      const cause = existsSync(path) ? msg('this is not a project file.') : msg('there is no such project.')
      throw new UserError(
        at(input.project, hasBackup ? msg('{cause} A backup of it can be restored.', { cause }) : cause),
      )
    }
    job.report(msg('Checking the project file'))
    const damage = await findDamage(path, {
      resultKinds: projects.resultKinds,
      thorough: true,
      yieldOrCancel: job.yieldOrCancel,
    })
    const findings: Finding[] = damage.map((it) => ({ ...it, path, advice: adviceOn(it, hasBackup) }))
    if (damage.some(({ kind }) => kind === 'file')) return { findings, audioFiles: 0 }

    const files = [...Map.groupBy(listRecordings(projects.get(input.project)), ({ audioPath }) => audioPath)]
    for await (const [[path, recordings]] of inTurn(job, msg('Checking the audio'), files)) {
      const status = fileStatusOf(path)
      if (!status) {
        findings.push({
          kind: 'missing-audio',
          path,
          problem: msg('the audio is missing'),
          advice: AUDIO_ADVICE.missing,
        })
        continue
      }
      try {
        const hash = await readHash(path, status)
        if (recordings.every(({ audioHash }) => audioHash === hash)) continue
        const problem = msg('the audio has changed since it was imported')
        findings.push({ kind: 'changed-audio', path, problem, advice: AUDIO_ADVICE.changed })
      } catch (error) {
        const problem = msg('the audio cannot be read ({cause})', { cause: causeOf((error as Error).cause) })
        findings.push({ kind: 'unreadable-audio', path, problem, advice: msg('Check its permissions and its disk.') })
      }
    }
    return { findings, audioFiles: files.length }
  },
})
