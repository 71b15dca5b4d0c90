import { expect, it } from 'vitest'
import { JobBoard } from './job-board.ts'

const plan = (project) => ({ call: 'test', project, writes: true, whenCancelled: 'Nothing changed.' })

it('runs the jobs of one project in turn, however its path is spelt and even after a failure, and those of others at once', async () => {
  const board = new JobBoard(() => undefined)
  const gate = Promise.withResolvers()
  const started = []
  const first = board.run(plan('a'), () => (started.push('first'), gate.promise))
  const second = board.run(plan('./a'), async () => started.push('second'))
  await board.run(plan('b'), async () => started.push('other'))
  expect(started).toEqual(['first', 'other'])
  gate.reject(new Error('broken'))
  await expect(first).rejects.toThrow('broken')
  await second
  expect([started, board.list()]).toEqual([['first', 'other', 'second'], []])
})

it('cancels a waiting job without waiting for its turn', async () => {
  const heard = []
  const board = new JobBoard(({ id, status }) => id === 2 && heard.push(status))
  void board.run(plan('a'), () => new Promise(() => undefined))
  const waiting = board.run(plan('a'), async (job) => job.report('Working'))
  await board.cancel(2)
  await expect(waiting).rejects.toThrow('Cancelled. Nothing changed.')
  expect(heard).toEqual(['waiting', 'ended'])
})
