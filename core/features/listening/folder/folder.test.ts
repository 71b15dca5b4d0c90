import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { ANSWERS_FORMAT, unpackOrder, type PageTest } from '../../../methods/listening/blind-test.ts'
import { curveColumns } from '../../../methods/listening/sound-layout.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { ask } = bench
const folder = () => bench.scratch.path('sounds')
const layoutOf = async (table: string, input = {}) => {
  bench.scratch.write('sounds/conditions.csv', table)
  return (await ask('listening.folder', { folder: folder(), ...input })).layout
}

/** Four synthetic vowels, whose length in bytes rises with their step. */
function build(changes = {}) {
  for (const step of [1, 2, 3, 4]) bench.scratch.vowel(`sounds/hidden-${step}.wav`, 100 + 20 * step, step / 100)
  bench.scratch.write(
    'sounds/steps.csv',
    `file,step,semitones\n${[1, 2, 3, 4].map((it) => `hidden-${it}.wav,${it},${2 * it - 5}`).join('\n')}`,
  )
  const settings = {
    design: 'identification',
    answer: ['low', '</script>'],
    rounds: 2,
    practice: 1,
    name: 'hypothesis',
  }
  return ask('listening.buildFromFolder', { folder: folder(), ...settings, ...changes })
}
const stepOf = (wav: Uint8Array) => Math.round(((wav.length - 44) / 2 / 16000 - 0.12) * 100)
const reply = { replays: 0, responseSeconds: 1 }

async function exportedPage() {
  const { files } = await ask('project.export', { what: 'listening-html', out: bench.scratch.path('page') })
  const html = readFileSync(files[0], 'utf8')
  const test = JSON.parse(/"application\/json">(.*?)<\/script>/.exec(html)[1]) as PageTest
  const sounds = [...html.matchAll(/"audio\/wav">(.*?)<\/script>/g)].map(([, text]) => Buffer.from(text, 'base64'))
  /** Saves what a script answers by the sounds alone. */
  function answered(
    file: string,
    script: (heard: Buffer[]) => number,
    { order = 0, count = Infinity, ...changes } = {},
  ) {
    const answers = unpackOrder(test.orders[order])
      .slice(0, count)
      .map((heard) => ({
        ...reply,
        choice: script(heard.map((it) => sounds[it])),
        answeredAt: '2000-01-01T00:00:00.000Z',
      }))
    const saved = { format: ANSWERS_FORMAT, test: test.id, listener: 'scripted', order: test.orders[order], answers }
    return bench.scratch.write(file, JSON.stringify({ ...saved, ...changes }))
  }
  return { text: files[0].replace(bench.scratch.root, '') + html.replace(/"audio\/wav">.*|"orders":.*/g, ''), answered }
}

it('reads a table as people save it, and keeps apart two speakers whose files share names', async () => {
  for (const file of ['f1/01', 'f1/02', 'm1/01', 'm1/02']) bench.scratch.vowel(`sounds/${file}.wav`, 150, 0.01)
  const rows = 'f1;1;0,5 ms;a\nf1;2;1,5 ms;b\nm1;1;0,5 ms;c\nm1;2;1,5 ms;d\n'
  expect(await layoutOf(`My study;;;\nspeaker;sound;level;token\n${rows}`)).toMatchObject({
    values: [
      ['f1', '0.5', 'a'],
      ['f1', '1.5', 'b'],
      ['m1', '0.5', 'c'],
      ['m1', '1.5', 'd'],
    ],
    along: 'level',
    within: ['speaker'],
  })
  for (const [table, message] of [
    ['file,step\n01.wav,5\n02.wav,6', 'line 2: "01.wav" may mean any of f1/01.wav, m1/01.wav'],
    ['file,step\nf1/01.wav,5\nf1/03.wav,6', 'line 3: the folder has no sound "f1/03.wav"'],
    ['file,step\nf1/01.wav,5\nf1/01.wav,6', 'line 3: "f1/01.wav" has an earlier row'],
    ['file,step\nf1/01.wav,5\nf1/02.wav,NA', 'line 3: this sound has no value under "step"'],
    ['file;step\nf1/01.wav;500\nf1/02.wav;1,000', 'line 3: "1,000" may be a fraction or thousands'],
    ['name,age\nfirst,30', 'no column of this table names the sounds'],
  ])
    await expect(layoutOf(table)).rejects.toThrow(message)
})

it('offers curves by a second dimension, and not by a column that follows the step', () => {
  const values = [1, 2, 3, 4, 5, 6].map((step) => [step, step % 3, step > 3, step % 3 > 0].map(String))
  const layout = { columns: ['step', 'shift_ms', 'semitones', 'peak_hz'], values, along: 'shift_ms', apart: 1 }
  expect(curveColumns({ ...layout, within: [] })).toEqual(['semitones'])
})

it('runs an identification with unscored practice, and gives its curve', async () => {
  expect(await build()).toMatchObject({ trials: 8, layout: { along: 'semitones', within: [] }, identical: [] })
  const { listener } = await ask('listening.start', { listener: 'scripted' })
  let trial = await ask('listening.trial', { listener })
  expect(JSON.stringify({ ...trial, sounds: [] })).not.toMatch(/hidden|semitones|hypothesis/)
  while (trial.sounds.length > 0) {
    const isHigh = stepOf(trial.sounds[0]) > 2 !== trial.position < trial.practice
    trial = await ask('listening.answer', { listener, position: trial.position, choice: Number(isHigh), ...reply })
  }
  const { curves, test } = await ask('listening.score', { out: bench.scratch.path('out') })
  expect(test).toMatchObject({ answers: 8, listeners: [{ answered: 8 }] })
  expect(curves[0].boundaries).toMatchObject([{ outcome: 'abrupt', crossover: 0, interval: [-1, 1], slope: null }])
  expect(readFileSync(bench.scratch.path('out/responses.csv'), 'utf8')).toContain('\n,-3,2,2,1,0,0,\n')
  expect(readFileSync(bench.scratch.path('out/answers.csv'), 'utf8')).toMatch(/,hidden-1.wav,low,.*Z,1,-3\n/)
  await expect(build({ answer: ['one'] })).rejects.toThrow('2 to 9 different answers')
  await expect(build({ design: 'ax', answer: [], apart: 4 })).rejects.toThrow('4 steps apart')
})

it('exports a blind page, and takes in each sitting’s answers once', async () => {
  await build()
  expect((await exportedPage()).text).toContain('"low","\\u003c/script>"')
  await expect(build()).rejects.toThrow('has been saved as a web page')
  await build({ design: 'ax', answer: [], discardAnswers: true })
  const { text, answered } = await exportedPage()
  expect(text).not.toMatch(
    /hidden-|semitones|hypothesis|original|corrected|skeleton|generated|fitted|https?:\/\/(?!vuejs|www\.w3)/i,
  )
  const byCategory = ([a, x]) => Number(stepOf(a) > 2 !== stepOf(x) > 2)
  const added = async (...paths: string[]) =>
    (await ask('listening.import', { paths })).imported.map((it) => [it.listener, it.added])
  expect(await added(answered('part.json', byCategory, { count: 5 }))).toEqual([['scripted', 4]])
  const whole = answered('back/whole.json', byCategory)
  answered('back/namesake.json', byCategory, { order: 1 })
  expect(await added(bench.scratch.path('back'))).toEqual([
    ['scripted (2)', 24],
    ['scripted', 20],
  ])
  expect(await added(whole, bench.scratch.path('part.json'))).toEqual([
    ['scripted', 0],
    ['scripted', 0],
  ])

  const { discrimination, answers } = await ask('listening.score', { out: bench.scratch.path('out') })
  expect(answers).toBe(48)
  expect(discrimination.map(({ hits, dPrime }) => [hits.yes, dPrime > 3])).toEqual([
    [0, false],
    [8, true],
    [0, false],
  ])

  for (const [path, message] of [
    [answered('a.json', () => 1), 'differ from those that the project has of "scripted"'],
    [answered('b.json', () => 2, { order: 2 }), 'have been changed'],
    [answered('c.json', byCategory, { test: 'other' }), 'not in this project'],
    [bench.scratch.write('d.json', readFileSync(whole, 'utf8').slice(0, 300)), 'cut short'],
    [bench.scratch.write('e.html', '<!doctype html>'), 'this is a web page'],
    [bench.scratch.path('sounds/hidden-1.wav'), 'not a file of answers'],
  ])
    expect(await ask('listening.import', { paths: [path] })).toMatchObject({
      imported: [],
      failed: [{ path, reason: expect.stringContaining(message) }],
    })
  expect((await ask('listening.score')).answers).toBe(48)

  const remove = (path: string) => ask('listening.import', { paths: [path], remove: true })
  await ask('listening.leaveOut', { listeners: ['scripted'] })
  expect((await remove(bench.scratch.path('part.json'))).failed[0].reason).toContain('later answers of "scripted"')
  expect((await remove(whole)).removed).toMatchObject([{ listener: 'scripted' }])
  expect((await remove(whole)).failed[0].reason).toContain('does not have these answers')
  expect(await ask('listening.score')).toMatchObject({ answers: 24, test: { listeners: [{ name: 'scripted (2)' }] } })
  expect(await added(whole)).toEqual([['scripted', 24]])
  expect((await ask('listening.score')).answers).toBe(48)
})
