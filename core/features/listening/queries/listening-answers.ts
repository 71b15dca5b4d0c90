import { userError, userErrorAt } from '../../../errors.ts'
import type { Reply } from '../../../methods/listening/blind-test.ts'
import type { Answer, TestPlan, Trial } from '../../../methods/listening/design.ts'
import { isSameListener } from '../../../methods/listening/listener-name.ts'
import type { Project } from '../../../project/project.ts'
import { saveLeftOut, storedPlan, type ListeningTest } from './listening-tests.ts'

export interface Listener {
  id: number
  testId: number
  name: string
  /** The practice first. */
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

/** As the test spells them, in order of arrival. */
export function listenerNames(project: Project, test: ListeningTest, typed: string[]): string[] {
  const names = readListeners(project, test.id).map(({ name }) => name)
  const listener = typed.find((one) => !names.some((name) => isSameListener(name, one)))
  if (listener === undefined) return names.filter((name) => typed.some((one) => isSameListener(name, one)))
  const values = { name: test.name, listener }
  throw userErrorAt(project.path, 'the listening test "{name}" has no listener "{listener}".', values)
}

export function readListener(project: Project, id: number): Listener & { plan: TestPlan } {
  const [listener] = listenersWhere(project, 'id', id)
  const plan = project.sql<string>('SELECT plan FROM listening_tests WHERE id = ?').pluck()
  const text = listener && plan.get(listener.testId)
  if (!text) throw userError('This listening test has been deleted or built again.')
  return { ...listener, plan: storedPlan(text) }
}

/** The order is stored, so that a test resumes as it began under any later version. */
export function addListener(project: Project, testId: number, name: string, trials: Trial[]): number {
  const insert = 'INSERT INTO listeners (test_id, name, trials) VALUES (?, ?, ?)'
  return project.insert(insert, testId, name, JSON.stringify(trials))
}

/** With their answers. Whoever takes the name next is not left out in their place. */
export function removeListener(project: Project, test: ListeningTest, { id, name }: Listener): void {
  project.sql('DELETE FROM listeners WHERE id = ?').run(id)
  saveLeftOut(project, test.id, test.settings.leftOut?.filter((it) => it !== name) ?? [])
}

export function addAnswer(
  project: Project,
  listenerId: number,
  reply: Reply,
  answeredAt = new Date().toISOString(),
): void {
  project.insert(
    'INSERT INTO listening_answers VALUES (?, ?, ?, ?, ?, ?)',
    ...[listenerId, reply.position, reply.choice, reply.replays, reply.responseSeconds, answeredAt],
  )
}

/** As they were given, the practice included. */
export function readReplies(project: Project, listenerId: number): (Reply & Pick<Answer, 'answeredAt'>)[] {
  const rows = project.sql<Reply & Pick<Answer, 'answeredAt'>>(`
    SELECT position, choice, replays, response_s AS responseSeconds, answered_at AS answeredAt
    FROM listening_answers WHERE listener_id = ? ORDER BY position`)
  return rows.all(listenerId)
}

/** Without the practice. */
function readAnswers(project: Project, { id, name, trials }: Listener, practice: number): Answer[] {
  return readReplies(project, id)
    .slice(practice)
    .map((reply, position) => ({ ...trials[reply.position], listener: name, ...reply, position }))
}

/** The answers that are scored, and those of the listeners whom the test leaves out or who are named here. */
export function answersTo(
  project: Project,
  test: ListeningTest,
  alsoLeftOut: string[] = [],
): { counted: Answer[]; uncounted: Answer[]; leftOut: string[] } {
  const leftOut = listenerNames(project, test, [...(test.settings.leftOut ?? []), ...alsoLeftOut])
  const all = readListeners(project, test.id).flatMap((it) => readAnswers(project, it, test.plan.practice))
  const isLeftOut = ({ listener }: Answer): boolean => leftOut.includes(listener)
  return { counted: all.filter((it) => !isLeftOut(it)), uncounted: all.filter(isLeftOut), leftOut }
}
