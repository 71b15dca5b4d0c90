/** Undo and redo. A person's edits form one sequence across the project, and each recording's can be stepped alone. */
import { inverted } from '../../methods/annotation/edits/change.ts'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import { applyChanges, type Change } from './apply-changes.ts'
import { changesOf, ENTRY_COLUMNS, entryOf, log, type EntryRow, type HistoryEntry, type Subject } from './history.ts'
import { interferes, partsOf } from './interference.ts'
import { applyProjectChanges, type ProjectChange } from './project-changes.ts'
import type { Project } from '../project.ts'
import { finishRemoval } from '../removal/removals.ts'
import { rewind } from './restore-state.ts'
import { english } from '../../output/message.ts'

export type Direction = 'undo' | 'redo'

/** An entry that can be undone or redone. */
export interface Edit extends HistoryEntry {
  subject: Subject | null
  /** The id of the entry that last did, undid or redid it. */
  turn: number
}

export interface Step {
  direction: Direction
  /** For each recording that was stepped: all that was done to it, and the part of that which is the edit's own. */
  changes: Map<number, Change[]>
  own: Map<number, Change[]>
  projectChanges: ProjectChange[]
  /** Members of the batch that later edits depend on, and that were left as they are. */
  leftAlone: number
}

const SELECT_EDITS = `SELECT ${ENTRY_COLUMNS}, subject, turn FROM history`

/** The edit that would be undone or redone next: of one recording or subject or, without one, of the project. */
export function nextStep(project: Project, direction: Direction, place?: number | Subject): Edit | undefined {
  const order = direction === 'undo' ? 'DESC' : 'ASC'
  const where = typeof place === 'number' ? 'AND recording_id = :place' : place ? 'AND subject = :place' : ''
  const row = project
    .sql<EntryRow<Edit>>(`${SELECT_EDITS} WHERE stack = :direction ${where} ORDER BY turn DESC, id ${order} LIMIT 1`)
    .get({ direction, place })
  const edit = row && entryOf<Edit>(row)
  if (!edit || direction === 'undo' || place !== undefined) return edit
  // As in any editor, new work ends what can be redone.
  const newer = project.sql(
    "SELECT 1 FROM history WHERE id > ? AND kind = 'edit' AND origin != 'program' AND labeller != ''",
  )
  return newer.get(edit.turn) ? undefined : edit
}

/** The edits of a batch that can go in this direction, the latest first. */
export function editsOfBatch(project: Project, direction: Direction, batch: string): Edit[] {
  return project
    .sql<EntryRow<Edit>>(`${SELECT_EDITS} WHERE batch = ? AND +stack = ? ORDER BY turn DESC`)
    .all(batch, direction)
    .map(entryOf<Edit>)
}

/** The edits that go with `edit`, which comes first. A redo takes only those that were undone together with it. */
export function editsWith(project: Project, direction: Direction, edit: Edit): Edit[] {
  const others =
    edit.batch === null ? [] : editsOfBatch(project, direction, edit.batch).filter(({ id }) => id !== edit.id)
  if (direction === 'undo' || others.length === 0) return [edit, ...others]
  const [earlier = -Infinity, later = Infinity] = ['id < ? ORDER BY id DESC', 'id > ? ORDER BY id'].map((side) =>
    project
      .sql<number>(`SELECT id FROM history WHERE description != ? AND origin != 'program' AND ${side} LIMIT 1`)
      .pluck()
      .get(english(edit.description), edit.turn),
  )
  return [edit, ...others.filter(({ turn }) => turn > earlier && turn < later)]
}

/** The parts that the program has computed anew since an edit's turn, and that the edit needs back as they were. */
function recomputedSince(project: Project, { recordingId, turn }: Edit, own: Change[]): Set<string> {
  const needed = new Set(own.flatMap(partsOf))
  const computed = project
    .sql<number>("SELECT id FROM history WHERE recording_id = ? AND id > ? AND origin = 'program'")
    .pluck()
    .all(recordingId, turn)
    .flatMap((id) => changesOf(project, id))
  return new Set(computed.map(partsOf).flatMap((parts) => (parts.some((part) => needed.has(part)) ? parts[0] : [])))
}

/** @returns the changes to what the program computed, and the edit's own; or nothing if a later edit is in the way */
function stepRecording(
  project: Project,
  direction: Direction,
  edit: Edit,
  recordingId: number,
): Change[][] | undefined {
  const own = changesOf(project, edit.id)
  const recomputed = recomputedSince(project, edit, own)
  const isRecomputed = (change: Change): boolean => recomputed.has(partsOf(change)[0])
  const later = project
    .sql<number>('SELECT id FROM history WHERE recording_id = ? AND stack = ? AND turn > ?')
    .pluck()
    .all(recordingId, direction, edit.turn)
    .flatMap((id) => changesOf(project, id))
  if (later.some((other) => isRecomputed(other) || own.some((change) => interferes(change, other)))) return undefined

  const rewound = recomputed.size > 0 ? rewind(project, recordingId, edit.turn, isRecomputed) : []
  const by = { labeller: PROGRAM, description: edit.description, kind: direction, origin: 'program' } as const
  if (rewound.length > 0) log(project, recordingId, by, rewound)
  return [rewound, applyChanges(project, recordingId, direction === 'undo' ? inverted(own) : own)]
}

function stepProject(
  project: Project,
  direction: Direction,
  edit: Edit,
  labeller: string,
): ProjectChange[] | undefined {
  const isInWay = project
    .sql(
      `SELECT 1 FROM history WHERE recording_id IS NULL AND stack = :direction AND turn > :turn
         AND (subject = :subject OR :subject = 'removal' OR (:subject = 'speakers' AND subject = 'removal'))`,
    )
    .get({ direction, turn: edit.turn, subject: edit.subject })
  if (isInWay) return undefined
  const own = changesOf<ProjectChange>(project, edit.id)
  const changes = direction === 'undo' ? inverted(own) : own
  applyProjectChanges(project, changes, { labeller, description: edit.description })
  return changes
}

/** @param follow brings what the program computes into line with a recording that has been stepped */
export function takeStep(
  project: Project,
  direction: Direction,
  edits: Edit[],
  labeller: string,
  follow: (recordingId: number) => Change[],
): Step {
  const taken = project.transaction(() => {
    const step: Step = { direction, changes: new Map(), own: new Map(), projectChanges: [], leftAlone: 0 }
    for (const edit of edits) {
      const { id, recordingId, subject, description, origin } = edit
      let made: object[] | undefined
      if (recordingId === null) {
        const changes = (made = stepProject(project, direction, edit, labeller))
        step.projectChanges.push(...(changes ?? []))
      } else {
        const changes = stepRecording(project, direction, edit, recordingId)
        if (changes) step.changes.set(recordingId, changes.flat())
        if (changes) step.own.set(recordingId, (made = changes[1]))
      }
      if (!made) {
        step.leftAlone++
        continue
      }
      const by = { labeller, description, kind: direction, origin }
      const turn = log(project, recordingId ?? (subject as Subject), by, made)
      const stack = direction === 'undo' ? 'redo' : 'undo'
      project.sql('UPDATE history SET stack = ?, turn = ? WHERE id = ?').run(stack, turn, id)
    }
    for (const [recordingId, changes] of step.changes) changes.push(...follow(recordingId))
    return step
  })
  for (const change of taken.projectChanges) if (change.kind === 'removal') finishRemoval(project, change)
  return taken
}

/** For an edit that can never be stepped again, so that those before it can. */
export function abandonEdit(project: Project, { id }: Edit): void {
  project.sql('UPDATE history SET stack = NULL WHERE id = ?').run(id)
}
