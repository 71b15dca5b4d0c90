import { appendFileSync } from 'node:fs'
import { afterAll, expect, it } from 'vitest'
import { Scratch, textGrid } from '../../testing/scratch.ts'
import { examineFile } from './tasks/examine-file.ts'
import { inEnglish } from '../../output/message.ts'

const scratch = new Scratch()
afterAll(() => scratch.remove())

it.each([
  ['audio', () => scratch.vowel('a.wav')],
  ['labels', () => scratch.write('a.TextGrid', textGrid({ words: ['a'] }))],
])('passes over %s that changes while it is being read, and takes it once it is at rest', async (kind, write) => {
  const path = write()
  // The examination has begun when this returns, and cannot end before the next turn.
  const examining = examineFile({ path, channel: 1 })
  appendFileSync(path, '\n\n')
  expect(inEnglish(await examining)).toEqual({
    kind: 'unusable',
    path,
    reason: 'changed while it was being read; try again',
  })
  expect((await examineFile({ path, channel: 1 })).kind).toBe(kind)
})
