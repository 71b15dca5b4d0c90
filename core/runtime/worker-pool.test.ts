import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { UserError } from '../errors.ts'
import { LEARNING_TASKS } from '../features/classes/tasks.ts'
import { TRACKING_TASKS } from '../features/pitch/tasks.ts'
import { seededRandom } from '../methods/numerics/random.ts'
import { WorkerPool } from './worker-pool.ts'
import { at, msg } from '../output/message.ts'

const pool = new WorkerPool(1)
afterAll(() => pool.close())

const random = seededRandom(1)
const units = Array.from({ length: 4000 }, () => {
  const [level, slope] = [1000 * random(), 20 * random() - 10]
  return { cents: Float32Array.from({ length: 30 }, (_, frame) => level + slope * frame), offsetCents: 0 }
})
const task = (classes) =>
  ({ units, settings: { method: 'split', split: 1, criterion: 'cmse', seed: 1, classes } }) as const

it('stops a thread in the middle of its work, and then delivers every report of the next task', async () => {
  const controller = new AbortController()
  const stopped = pool.run(LEARNING_TASKS, 'learnClasses', task(100), controller.signal, () =>
    controller.abort(new Error('enough')),
  )
  await expect(stopped).rejects.toThrow('enough')

  const reports = []
  const { history } = await pool.run(LEARNING_TASKS, 'learnClasses', task(3), new AbortController().signal, (step) =>
    reports.push(step),
  )
  expect(reports).toEqual(history)
})

it('says so when a thread dies, and carries on with another', async () => {
  const fresh = new WorkerPool(1)
  onTestFinished(() => fresh.close())
  const started = once(process, 'worker')
  const { signal } = new AbortController()
  const lost = fresh.run(
    LEARNING_TASKS,
    'learnClasses',
    task(100),
    signal,
    () => void started.then(([worker]) => worker.terminate()),
  )
  await expect(lost).rejects.toThrow(/^A worker thread stopped .* What was saved before is safe/)
  expect((await fresh.run(LEARNING_TASKS, 'learnClasses', task(2), signal)).models).toHaveLength(2)
})

it('renews its threads, but never under a task', async () => {
  const { signal } = new AbortController()
  const running = pool.run(LEARNING_TASKS, 'learnClasses', task(2), signal)
  await pool.renew()
  expect((await running).models).toHaveLength(2)
  await pool.renew()
  const started = once(process, 'worker')
  expect((await pool.run(LEARNING_TASKS, 'learnClasses', task(2), signal)).models).toHaveLength(2)
  await started
})

it('brings a user’s error across as one', async () => {
  const missing = pool.run(
    TRACKING_TASKS,
    'surveyRecording',
    { audioPath: 'absent.wav', channel: 1 },
    new AbortController().signal,
  )
  await expect(missing).rejects.toEqual(new UserError(at('absent.wav', msg('no such file or folder'))))
})

it('starts nothing more after a failure', async () => {
  const started = []
  const work = async (value) => (started.push(value) === 1 ? Promise.reject(new Error('broken')) : setTimeout(1))
  await expect(pool.each([1, 2, 3, 4, 5, 6], work)).rejects.toThrow('broken')
  expect(started).toEqual([1, 2])
})
