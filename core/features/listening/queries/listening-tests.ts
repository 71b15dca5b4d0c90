import { userErrorAt } from '../../../errors.ts'
import { PROGRAM_VERSION } from '../../../installation.ts'
import { PLAIN_PROCEDURE, type TestItem, type TestPlan } from '../../../methods/listening/design.ts'
import { toBlob } from '../../../project/blobs.ts'
import type { Project } from '../../../project/project.ts'
import { RESULT_COLUMNS, type Result } from '../../../project/results.ts'
import type { TestSource } from '../source-codes.ts'

export interface ListeningTest extends Result {
  plan: TestPlan
  /** None where the sounds came from a folder. */
  items: TestItem[]
  /** What it was built from, for the record. */
  settings: {
    conditions?: { source: TestSource }[]
    reference?: { source: TestSource }
    /** Of the sounds of a folder. */
    matchLevels?: boolean
    /** Their mean length. */
    soundSeconds?: number
    /** The listeners whose answers count in no result. */
    leftOut?: string[]
  }
}

interface StoredStimulus {
  item: number
  condition: number
  wav: Uint8Array
}

export const storedPlan = (json: string): TestPlan => ({ ...PLAIN_PROCEDURE, ...(JSON.parse(json) as TestPlan) })

/** Oldest first. */
export function readListeningTests(project: Project): ListeningTest[] {
  type Json = 'plan' | 'items' | 'settings'
  const rows = project.sql<Omit<ListeningTest, Json> & Record<Json, string>>(
    `SELECT ${RESULT_COLUMNS}, plan, items, settings FROM listening_tests ORDER BY id`,
  )
  return rows.all().map((row) => ({
    ...row,
    plan: storedPlan(row.plan),
    items: JSON.parse(row.items) as TestItem[],
    settings: JSON.parse(row.settings) as ListeningTest['settings'],
  }))
}

export function refuseLossOfAnswers(project: Project, name: string): void {
  const answers = project
    .sql<number>(
      `SELECT count(*) FROM listening_answers JOIN listeners l ON l.id = listener_id
       JOIN listening_tests t ON t.id = test_id WHERE t.name = ?`,
    )
    .pluck()
    .get(name)
  if (!answers) return
  throw userErrorAt(
    project.path,
    'the listening test "{name}" holds an answer, so it was left as it is. To delete it with its answers, give --discard-answers. | the listening test "{name}" holds {count} answers, so it was left as it is. To delete it with its answers, give --discard-answers.',
    { name, count: answers },
  )
}

/** Building under a test's name cannot be undone, and would leave answers that are on their way with no test to go to. */
export function refuseReplacement(project: Project, name: string): void {
  refuseLossOfAnswers(project, name)
  if (!project.sql("SELECT 1 FROM listening_tests WHERE name = ? AND settings ->> 'hasPage'").get(name)) return
  throw userErrorAt(
    project.path,
    'the listening test "{name}" has been saved as a web page, whose answers fit no other test. Choose another name, or give --discard-answers.',
    { name },
  )
}

export function notePage(project: Project, testId: number): void {
  const update = "UPDATE listening_tests SET settings = json_set(settings, '$.hasPage', json('true')) WHERE id = ?"
  try {
    project.sql(update).run(testId)
  } catch (error) {
    // A project that cannot be written to may still be exported, and none of its tests can be replaced.
    if (!/^SQLITE_(READONLY|CANTOPEN)/.test(String((error as { code?: unknown }).code))) throw error
  }
}

export function saveLeftOut(project: Project, testId: number, names: string[]): void {
  const update = "UPDATE listening_tests SET settings = json_set(settings, '$.leftOut', json(?)) WHERE id = ?"
  project.sql(update).run(JSON.stringify(names), testId)
}

/** Takes the place of any test of the same name, as far as `refuseReplacement` allows. */
export function saveListeningTest(
  project: Project,
  { name, plan, items, settings }: Pick<ListeningTest, 'name' | 'plan' | 'items' | 'settings'>,
  stimuli: StoredStimulus[],
  discardAnswers: boolean,
): void {
  project.transaction(() => {
    if (!discardAnswers) refuseReplacement(project, name)
    project.sql('DELETE FROM listening_tests WHERE name = ?').run(name)
    const id = project.insert(
      'INSERT INTO listening_tests (name, created, program_version, plan, items, settings) VALUES (?, ?, ?, ?, ?, ?)',
      ...[name, new Date().toISOString(), PROGRAM_VERSION],
      ...[plan, items, settings].map((value) => JSON.stringify(value)),
    )
    for (const { item, condition, wav } of stimuli)
      project.insert('INSERT INTO listening_stimuli VALUES (?, ?, ?, ?)', id, item, condition, toBlob(wav))
  })
}

export function readStimulus(project: Project, testId: number, item: number, condition: number): Uint8Array {
  const wav = project
    .sql<Buffer>('SELECT wav FROM listening_stimuli WHERE test_id = ? AND item = ? AND condition = ?')
    .pluck()
    .get(testId, item, condition)
  if (!wav) throw userErrorAt(project.path, 'the listening test has no such sound.')
  return new Uint8Array(wav)
}

export function stimulusBytes(project: Project, testId: number): number {
  const total = project.sql<number>('SELECT total(length(wav)) FROM listening_stimuli WHERE test_id = ?')
  return total.pluck().get(testId) ?? 0
}
