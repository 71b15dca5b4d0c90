import { userError } from '../../../errors.ts'
import type { Answer, Reply, TestPlan, Trial } from '../../../methods/listening/design.ts'
import type { Project } from '../../../project/project.ts'

export interface Listener {
  id: number
  testId: number
  name: string
  trials: Trial[]
  /** Trials are answered in order, so this is also the position of the next. */
  answered: number
}

function listenersWhere(project: Project, column: 'id' | 'test_id', value: number): Listener[] {
  const rows = project.sql<Omit<Listener, 'trials'> & { trials: string }>(`
    SELECT id, test_id AS testId, name, trials,
      (SELECT count(*) FROM listening_answers WHERE listener_id = id) AS answered
    FROM listeners WHERE ${column} = ? ORDER BY id`)
  return rows.all(value).map((row) => ({ ...row, trials: JSON.parse(row.trials) as Trial[] }))
}

/** In order of arrival. */
export function readListeners(project: Project, testId: number): Listener[] {
  return listenersWhere(project, 'test_id', testId)
}

export function readListener(project: Project, id: number): Listener & { plan: TestPlan } {
  const [listener] = listenersWhere(project, 'id', id)
  const plan = project.sql<string>('SELECT plan FROM listening_tests WHERE id = ?').pluck()
  const text = listener && plan.get(listener.testId)
  if (!text) throw userError('This listening test has been deleted or built again.')
  return { ...listener, plan: JSON.parse(text) as TestPlan }
}

/** The order is stored, so that a test resumes as it began under any later version. */
export function addListener(project: Project, testId: number, name: string, trials: Trial[]): number {
  const insert = 'INSERT INTO listeners (test_id, name, trials) VALUES (?, ?, ?)'
  return project.insert(insert, testId, name, JSON.stringify(trials))
}

export function addAnswer(project: Project, listenerId: number, reply: Reply): void {
  project.insert(
    'INSERT INTO listening_answers VALUES (?, ?, ?, ?, ?, ?)',
    ...[listenerId, reply.position, reply.choice, reply.replays, reply.responseSeconds, new Date().toISOString()],
  )
}

export function readAnswers(project: Project, listener: Listener): Answer[] {
  const rows = project.sql<Reply & Pick<Answer, 'answeredAt'>>(`
    SELECT position, choice, replays, response_s AS responseSeconds, answered_at AS answeredAt
    FROM listening_answers WHERE listener_id = ? ORDER BY position`)
  return rows.all(listener.id).map((row) => ({ ...listener.trials[row.position], listener: listener.name, ...row }))
}
