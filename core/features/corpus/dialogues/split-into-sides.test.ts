import { expect, it } from 'vitest'
import { Project } from '../../../project/project.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'
import { splitIntoSides } from './split-into-sides.ts'
import { dialogueGrid, dialogueWav } from './testing/synthetic-dialogue.ts'

const bench = workbench()
const { allWords, relabel } = studyOf(bench)

it('divides a recording and its labels among speakers, as one step of undo', async () => {
  const voices = [
    { hz: 110, turns: [[0.1, 0.9]], gains: [1] },
    { hz: 240, turns: [[1.1, 1.9]], gains: [1] },
  ]
  bench.scratch.write('c/talk.wav', dialogueWav(2, voices))
  bench.scratch.write(
    'c/talk.TextGrid',
    dialogueGrid(2, {
      words: [
        [0.1, 0.9, 'low'],
        [1.1, 1.9, 'high'],
      ],
    }),
  )
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const before = await allWords()

  const project = new Project(bench.project)
  const sides = voices.map(({ hz, turns: [[start, end]] }) => ({ speaker: `s${hz}`, turns: [{ start, end }] }))
  const batch = splitIntoSides(project, [{ recordingId: 1, sides }], 'me')
  project.close()
  const after = { 's110/talk': ['', 'low', ''], 's240/talk': ['', 'high', ''] }
  expect(await allWords()).toEqual(after)
  const { speakers, recordings } = await bench.ask('project.info')
  expect(recordings).toBe(1)
  expect(speakers.map(({ floorHz, ceilingHz }) => [floorHz < 110, ceilingHz > 240])).toEqual([
    [true, false],
    [false, true],
  ])

  await relabel('s240/talk', 'words', 1, 'mine')
  await expect(bench.ask('edit.undo', { batch })).rejects.toThrow(/Later changes depend/)
  await bench.ask('edit.undo')
  await bench.ask('edit.undo')
  expect(await allWords()).toEqual(before)
  await bench.ask('edit.redo')
  expect(await allWords()).toEqual(after)
  await bench.ask('edit.redo')
  expect((await allWords())['s240/talk']).toContain('mine')
  expect((await bench.ask('project.verify')).findings).toEqual([])
})
