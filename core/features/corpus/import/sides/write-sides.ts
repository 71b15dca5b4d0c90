import {
  dialogueOf,
  markOf,
  namingOf,
  NEW_NAMING,
  setSide,
  withTierForms,
} from '../../../../project/dialogues/sides.ts'
import type { Project } from '../../../../project/project.ts'
import { copyAudioStamp, getRecording, setChannel } from '../../../../project/recordings.ts'
import type { PlannedRecording } from '../import-plan.ts'

/** Stores that a recording of the plan is a side, and how the files name it and its new tiers. */
export function writeSide(project: Project, id: number, planned: PlannedRecording): void {
  const { side, source, speaker, tiers } = planned
  if (!side) return
  const { newcomer, dialogue: first } = side
  const known = 'existing' in first.source ? getRecording(project, first.source.existing.id) : undefined
  const dialogue = known?.dialogue ?? dialogueOf(project, known ?? getRecording(project, id))
  if (known && 'audio' in source) copyAudioStamp(project, known.id, id)
  if ('existing' in source && planned.onChannel) setChannel(project, id, planned.onChannel)

  const naming = newcomer
    ? {
        ...{ code: newcomer.code === speaker ? undefined : newcomer.code, form: newcomer.form, tierForms: [] },
        marks: [
          ...new Set([newcomer.speaker, newcomer.code, ...newcomer.stated].map((name) => markOf(dialogue, name))),
        ],
      }
    : (namingOf(project, id) ?? NEW_NAMING)
  // A second labeller's tier has a name of the project's making, and takes the side's usual form.
  const forms = tiers.flatMap(({ name }): [string, string][] => {
    const form = side.tiers.get(name)?.form
    return form === undefined ? [] : [[name, form]]
  })
  setSide(project, id, dialogue, withTierForms(naming, forms))
}
