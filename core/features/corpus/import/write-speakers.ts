import { storeAttribute } from '../../../project/attributes.ts'
import type { Authorship } from '../../../project/history/history.ts'
import { editSpeakers } from '../../../project/history/speaker-edits.ts'
import type { Project } from '../../../project/project.ts'
import { chooseRange, ensureSpeaker, moveRecordings } from '../../../project/speakers.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import { idOf } from './plan-attributes.ts'

/**
 * Stores what paths and tables say of speakers and recordings. What is new to the project just has its values, and the
 * changes to the rest are a step of undo.
 * @param added the ids of the recordings that this import has added
 * @returns whether there is such a step
 */
export function writeSpeakers(
  project: Project,
  { speakerUpdates = [], attributes = [] }: ImportPlan,
  added: Map<PlannedRecording, number>,
  newSpeakers: Set<string>,
  by: Required<Authorship>,
): boolean {
  const isNew = (holder: PlannedRecording | string): boolean =>
    typeof holder === 'string' ? newSpeakers.has(holder) : added.has(holder)
  function store(ofNew: boolean): void {
    for (const { speaker, range } of speakerUpdates)
      if (range && isNew(speaker) === ofNew) chooseRange(project, speaker, range)
    for (const { holder, name, value, origin } of attributes.filter((it) => isNew(it.holder) === ofNew)) {
      const [kind, id] =
        typeof holder === 'string'
          ? (['speaker', ensureSpeaker(project, holder)] as const)
          : (['recording', added.get(holder) ?? idOf(holder) ?? 0] as const)
      storeAttribute(project, kind, id, name, { value, origin })
    }
  }

  store(true)
  if (speakerUpdates.length === 0 && attributes.every(({ holder }) => isNew(holder))) return false
  const moves = new Map(speakerUpdates.flatMap(({ moved, speaker }) => (moved ? [[moved.id, speaker]] : [])))
  const change = (): void => {
    moveRecordings(project, moves)
    store(false)
  }
  return editSpeakers(project, by, change, 'file') !== null
}
