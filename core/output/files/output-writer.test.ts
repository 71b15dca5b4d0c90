import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { Scratch } from '../../testing/scratch.ts'
import { sha256Of } from './existing-file.ts'
import { findFiles } from '../../runtime/files/find-files.ts'
import { english } from '../message.ts'
import { OUTPUT_RECORD_NAME, OutputRecord } from './output-record.ts'
import { OutputWriter, type OutputRules } from './output-writer.ts'

let scratch: Scratch
beforeEach(() => void (scratch = new Scratch()))
afterEach(() => scratch.remove())

const path = (name: string): string => scratch.path('out', name)
const textOf = (name: string): string => readFileSync(path(name), 'utf8')

function writer(rules: Partial<OutputRules> = {}): OutputWriter {
  const whyOriginal = (): Promise<undefined> => Promise.resolve(undefined)
  return new OutputWriter({ folder: path(''), kind: 'inventory', replace: false, whyOriginal, ...rules })
}

it('replaces its own file of the same kind, and another kind’s or a person’s only when told to', async () => {
  for (const content of ['first', 'second']) expect(await writer().write(path('units.csv'), content)).toBe(true)
  scratch.write('out/questions.hed', 'mine')
  const model = writer({ kind: 'model' })
  for (const name of ['units.csv', 'questions.hed']) expect(await model.write(path(name), 'model')).toBe(false)
  expect(model.blocked.map(({ reason }) => english(reason))).toEqual([
    'this belongs to another kind of output',
    'Tonewright has no record of writing this',
  ])
  expect([textOf('units.csv'), textOf('questions.hed')]).toEqual(['second', 'mine'])
  for (const name of ['units.csv', 'questions.hed']) {
    await writer({ kind: 'model', replace: true }).write(path(name), 'model')
    expect(textOf(name)).toBe('model')
  }
})

it('marks a table for Excel also when it comes in pieces', async () => {
  await writer({ marksCsv: true }).write(path('units.csv'), ['label\n', '妈\n'])
  expect(textOf('units.csv')).toBe('\uFEFFlabel\n妈\n')
})

it('takes identical bytes for its own, unless they are audio', async () => {
  scratch.write('out/a.csv', 'same')
  const recording = readFileSync(scratch.vowel('out/a.wav'))
  expect([await writer().write(path('a.csv'), 'same'), await writer().write(path('a.wav'), recording)]).toEqual([
    true,
    true,
  ])
  expect(await writer().write(path('a.csv'), 'next')).toBe(true)
  expect(await writer({ replace: true }).write(path('a.wav'), 'next')).toBe(false)
})

it('deletes only its own unchanged file of the same kind', async () => {
  const names = ['own.svg', 'edited.svg', 'model.svg', 'dendrogram.svg']
  for (const name of names.slice(0, 2)) await writer().write(path(name), 'drawn')
  await writer({ kind: 'model' }).write(path('model.svg'), 'drawn')
  for (const name of ['edited.svg', 'dendrogram.svg']) scratch.write(`out/${name}`, 'mine')
  for (const name of names) await writer({ replace: true }).remove(path(name))
  expect(names.filter((name) => existsSync(path(name)))).toEqual(names.slice(1))
})

it('lists a folder and an emptied project that are in the way', async () => {
  mkdirSync(path('a.csv'), { recursive: true })
  scratch.write('out/study.tonewright', '')
  const forced = writer({ replace: true })
  for (const name of ['a.csv', 'study.tonewright']) await forced.write(path(name), 'text')
  expect(forced.blocked.map(({ replaceable }) => replaceable)).toEqual([false, false])
})

it('knows its files in a folder that has moved, by a record that names no place and that imports pass over', async () => {
  await writer().write(path('f1/a.csv'), 'first')
  expect(textOf(OUTPUT_RECORD_NAME)).not.toContain('out')
  expect((await findFiles([path('')])).skipped).toEqual([])
  renameSync(path(''), scratch.path('moved'))
  expect(await writer({ folder: scratch.path('moved') }).write(scratch.path('moved/f1/a.csv'), 'second')).toBe(true)
})

it('carries on after a kill between the record and the file, or within a line of the record', async () => {
  await writer().write(path('a.csv'), 'first')
  new OutputRecord(path('')).add(path('a.csv'), 'inventory', sha256Of(Buffer.from('never written')))
  appendFileSync(path(OUTPUT_RECORD_NAME), '\n{"file":"a.c')
  for (const content of ['second', 'third']) expect(await writer().write(path('a.csv'), content)).toBe(true)
})

it('knows what another writer has put in the folder meanwhile', async () => {
  const writers = [writer(), writer()]
  for (let turn = 0; turn < 6; turn++) expect(await writers[turn % 2].write(path('a.csv'), `${turn}`)).toBe(true)
})

it('keeps its record short', async () => {
  for (let turn = 0; turn < 30; turn++) {
    const next = writer()
    expect(await next.write(path('a.csv'), `${turn}`)).toBe(true)
    await next.finish()
  }
  expect(textOf(OUTPUT_RECORD_NAME).split('\n').length).toBeLessThan(9)
})

it('changes nothing while files are pending, and spares one that is edited meanwhile', async () => {
  await writer().write(path('a.csv'), 'first')
  const waiting = writer({ pendingFolder: scratch.path('pending') })
  for (const name of ['a.csv', 'b.csv']) await waiting.write(path(name), 'second')
  await waiting.writeBookkeeping(path('manifest.json'), '{}')
  expect([existsSync(path('b.csv')), existsSync(path('manifest.json'))]).toEqual([false, false])
  scratch.write('out/a.csv', 'edited')
  await waiting.writePending()
  expect(['a.csv', 'b.csv', 'manifest.json'].map(textOf)).toEqual(['edited', 'second', '{}'])
  expect(waiting.blocked).toMatchObject([{ path: path('a.csv') }])
})
