import { readFileSync, rmSync } from 'node:fs'
import { expect, it } from 'vitest'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'
import { renderItems } from './render-items.ts'

const bench = workbench()
const { ask } = bench
const build = (changes = {}) =>
  ask('listening.build', { design: 'ab', conditions: ['original', 'hum:corrected'], shortest: 0.1, ...changes })
const scriptedAnswer = (listener, position, choice) =>
  ask('listening.answer', { listener, position, choice, replays: 2, responseSeconds: 1.25 })
const csv = (name) =>
  readFileSync(bench.scratch.path('out', name), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','))

async function vowels(...names) {
  names.forEach((name, index) => bench.scratch.vowel(`speech/${name}.wav`, 140 + 10 * index))
  bench.scratch.write(`speech/${names[0]}.TextGrid`, textGrid({ words: ['a', 'sil', 'o'] }))
  await bench.import(['speech'])
  await ask('corpus.analyse')
}

it('plays stored sounds blind, resumes, and scores and exports scripted answers', async () => {
  await vowels('first', 'second')
  expect(await build()).toMatchObject({ items: 2, itemsWanted: 20, trials: 4, swappedRepeats: true, identical: [] })
  const originals = await Promise.all([0, 1].map((item) => ask('listening.stimulus', { item, condition: 0 })))
  rmSync(bench.scratch.path('speech'), { recursive: true })

  const { listener } = await ask('listening.start', { listener: '=Scripted 1' })
  // The script always prefers the original, which it can tell only by the sound.
  const sideOfOriginal = ({ sounds }) => sounds.findIndex((it) => originals.some(({ wav }) => !Buffer.compare(wav, it)))
  let trial = await ask('listening.trial', { listener })
  expect(JSON.stringify({ ...trial, sounds: [] })).not.toMatch(/original|hum|first|second/i)
  const firstChoice = sideOfOriginal(trial)
  trial = await scriptedAnswer(listener, 0, firstChoice)
  expect(await scriptedAnswer(listener, 0, 1 - firstChoice)).toEqual(trial)
  await expect(scriptedAnswer(listener, 2, 0)).rejects.toThrow('has not been given trial 2')
  await expect(scriptedAnswer(listener, 1, 2)).rejects.toThrow('choice: give 0 to 1')

  await ask('project.close')
  expect(await ask('listening.start', { listener: ' =scripted １' })).toEqual({ listener })
  expect(await ask('listening.trial', { listener })).toEqual(trial)
  while (trial.sounds.length > 0) trial = await scriptedAnswer(listener, trial.position, sideOfOriginal(trial))
  await expect(scriptedAnswer(listener, 4, 0)).rejects.toThrow('has not been given trial 4')

  await scriptedAnswer((await ask('listening.start', { listener: 'scripted pilot' })).listener, 0, 0)
  await expect(ask('listening.score', { leaveOut: ['nobody'] })).rejects.toThrow('has no listener "nobody"')
  expect(await ask('listening.score', { leaveOut: ['scripted pilot'] })).toMatchObject({
    comparisons: [{ tally: { first: 4, second: 0, p: expect.closeTo(0.125, 12) } }],
    listeners: [{ finished: true, replays: 8, repeats: { pairs: 2, consistent: 2 } }],
  })

  await ask('attributes.set', { recordings: [(await ask('listening.items')).items[0].recording], values: ['item=x'] })
  expect((await ask('listening.score', { leaveOut: ['scripted pilot'], by: 'item' })).groups).toMatchObject(
    ['', 'x'].map((value) => ({ value, comparisons: [{ tally: { first: 2, second: 0 } }] })),
  )

  await ask('project.export', { what: 'listening', out: bench.scratch.path('out') })
  const [columns, ...rows] = csv('answers.csv')
  const column = (name) => rows.slice(0, 4).map((row) => row[columns.indexOf(name)])
  expect(rows).toHaveLength(5)
  expect(column('listener')[0]).toBe("'=Scripted 1")
  expect(column('preferred')).toEqual(Array(4).fill('Original'))
  expect(column('attribute_item')).toEqual(column('item').map((item) => (item === '1' ? 'x' : '')))
  expect(column('repeat')).toEqual(['0', '0', '1', '1'])
  expect(Date.parse(column('answered_at')[0])).toBeGreaterThan(0)
  expect(csv('summary.csv')[1].slice(0, 2)).toEqual(['Original', 'Hum of the corrected F0'])
  expect(readFileSync(bench.scratch.path('out/stimuli/item-2-condition-1.wav')).equals(originals[1].wav)).toBe(true)
  expect(readFileSync(bench.scratch.path('out/chart.png'), 'latin1').slice(1, 4)).toBe('PNG')

  await expect(ask('listening.leaveOut', { listeners: ['nobody'] })).rejects.toThrow('has no listener "nobody"')
  await ask('listening.leaveOut', { listeners: ['Scripted Pilot'] })
  await ask('project.close')
  expect(await ask('listening.score')).toMatchObject({ answers: 4, leftOut: ['scripted pilot'] })
  await ask('project.export', { what: 'listening', out: bench.scratch.path('out') })
  expect(csv('answers.csv')).toHaveLength(5)
  expect(csv('summary.csv')[1].slice(2, 4)).toEqual(['4', '0'])
  expect(csv('answers-left-out.csv')).toEqual([columns, rows[4]])
  await ask('listening.leaveOut')
  expect((await ask('listening.score')).answers).toBe(5)
})

it('keeps a test with scripted answers unless told to discard them', async () => {
  await vowels('first')
  const rating = { design: 'similarity', conditions: ['corrected'], question: '<b>&', tier: 'words' }
  expect((await build({ called: ['', 'hum'] })).conditions).toEqual(['Original', 'hum'])
  expect(await build(rating)).toMatchObject({ reference: 'Original', trials: 2, scale: { length: 3 } })
  // Resynthesis with the recording's own F0 gives back the original.
  expect(await ask('listening.identical')).toEqual([{ conditions: [-1, 0], items: 2 }])
  const { listener } = await ask('listening.start', { listener: 'scripted' })
  await scriptedAnswer(listener, 0, 2)
  await expect(build()).rejects.toThrow('holds an answer')
  await expect(ask('listening.remove', { name: 'test' })).rejects.toThrow('--discard-answers')
  bench.cancelAt('Making the sounds')
  await expect(build({ discardAnswers: true })).rejects.toThrow('none was changed')

  await ask('listening.score', { out: bench.scratch.path('out') })
  expect(csv('summary.csv')[1]).toEqual(['Recording with the corrected F0', '2', '', '', '0', '0', '1'])
  expect(readFileSync(bench.scratch.path('out/chart.svg'), 'utf8')).toContain('&lt;b&gt;&amp;')

  await build({ discardAnswers: true })
  await ask('listening.start', { listener: 'scripted' })
  await expect(scriptedAnswer(listener, 0, 0)).rejects.toThrow('deleted or built again')
  await ask('listening.remove', { name: 'test' })
  expect((await ask('project.info')).listeningTests).toEqual([])
})

it('draws items by seed, passes over what cannot be made, and says why a test cannot be built', async () => {
  await vowels('a', 'b', 'c', 'd', 'e')
  const drawn = async (seed) => (await build({ seed, items: 3 }), (await ask('listening.items')).items)
  const items = await drawn(1)
  expect(await drawn(1)).toEqual(items)
  expect(await drawn(2)).not.toEqual(items)
  rmSync(bench.scratch.path('speech', `${items[0].recording}.wav`))
  expect(await build({ items: 3 })).toMatchObject({ items: 3, skipped: { length: 1 } })

  for (const [changes, message] of [
    [{ shortest: 2 }, 'they last from 0.6 to 0.6 s'],
    [{ conditions: ['original'] }, 'Give 2 to 6 conditions'],
    [{ conditions: ['original', 'original'] }, 'the same'],
    [{ conditions: ['original', 'skeleton'] }, 'There is no source "skeleton". Choose from: original, corrected'],
    [{ called: ['x', 'x'] }, 'the same name'],
    [{ tier: 'moras' }, 'No recording has an interval tier "moras"'],
    [{ design: 'similarity', scale: ['only'] }, '2 to 9 points'],
  ] as const)
    await expect(build(changes)).rejects.toThrow(message)

  await ask('skeleton.fit', { recordings: [items[0].recording] })
  await expect(build({ conditions: ['original', 'skeleton'] })).rejects.toThrow(
    /conditions\. .* and 3 more: . has no skeleton yet.*\n.*: the audio is missing/,
  )
})

it('refuses sounds beyond the limit of size before making any', async () => {
  const candidates = Array(20).fill({ start: 0, end: 60, recording: { sampleRate: 48000 } })
  const sources = [{ kind: 'original' }, { kind: 'vocoded' }] as const
  const rendering = renderItems(undefined as never, { candidates, sources: [...sources], wanted: 20 }, {} as never)
  await expect(rendering).rejects.toThrow('would take 231 MB, and a test may hold 200 MB')
})

it('builds the best and worst of three from joined sentences, and gives the table of scripted answers', async () => {
  await bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })
  const conditions = ['joined:skeleton', 'joined:fitted', 'joined:original']
  await expect(build({ design: 'best-worst' })).rejects.toThrow('Give three conditions')
  const test = await build({ design: 'best-worst', conditions, called: ['s', 'f', 'o'], unit: 'phrase', items: 1 })
  const { listener } = await ask('listening.start', { listener: 'scripted' })
  await expect(scriptedAnswer(listener, 0, 5)).rejects.toThrow('both the best and the worst')
  const { wav } = await ask('listening.stimulus', { item: 0, condition: 0 })
  const { sounds } = await ask('listening.trial', { listener })
  const twins = sounds.filter((it) => !Buffer.compare(it, wav)).length
  expect(test.identicalPairs[0].filter((pair) => pair.includes(0))).toHaveLength(twins - 1)
  await scriptedAnswer(listener, 0, 4)
  await ask('listening.score', { out: bench.scratch.path('out') })
  expect(csv('summary.csv')[0]).toEqual(['judged', 'sets', 'share_s', 'share_f', 'share_o', 'same_pairs', 'same_share'])
  const [columns, row] = csv('answers.csv')
  expect([row[columns.indexOf('best')], row[columns.indexOf('worst')]]).toEqual([row[columns.indexOf('a')], ''])
})
