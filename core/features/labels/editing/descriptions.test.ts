/** How the history describes an edit: in English to scripts, and as a message to the window. */
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { unwrap } from '../../../errors.ts'
import { relabel } from '../../../methods/annotation/edits/item-edits.ts'
import { msg } from '../../../output/message.ts'
import { log, retitleEdit } from '../../../project/history/history.ts'
import { Project } from '../../../project/project.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { speaker, tier } = studyOf(bench)

async function prepare() {
  speaker('anna', ['kept', 'withdrawn'])
  await bench.import(['anna'])
}

async function edit(description, text = 'ba') {
  await bench.ask('edit.labels', { recording: 1, description, changes: relabel(await tier(1, 'words'), 0, text) })
}

async function descriptionsInWindow() {
  const { entries } = unwrap(await bench.backend.call('history.list', { project: bench.project, recording: 1 }))
  return entries.map(({ description }) => description)
}

it('keeps a message through undo, and plain text as it stands', async () => {
  await prepare()
  const message = msg('Label “{text}” in {tier}', { text: '{tier}', tier: 'words' })
  await edit('My own words')
  await edit(message, 'bi')
  expect((await bench.ask('edit.undo')).description).toBe('Label “{tier}” in words')
  expect(await descriptionsInWindow()).toEqual([message, message, 'My own words'])
})

it('gives an entry the message of its new title', async () => {
  await prepare()
  await edit(msg('Accept drafts'))
  const project = new Project(bench.project)
  retitleEdit(project, (await bench.ask('history.list', { recording: 1 })).entries[0].id, 'Another title')
  project.close()
  expect(await descriptionsInWindow()).toEqual(['Another title'])
})

it.each([
  ['nested', { messageKey: '{a}', values: { a: { messageKey: 'b' } } }],
  ['long once it is worded', { messageKey: '{a}{a}', values: { a: 'x'.repeat(300) } }],
  ['bulky', { messageKey: 'a', values: Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`v${n}`, n])) }],
])('refuses a message that is %s', async (_, description) => {
  await prepare()
  await expect(edit(description)).rejects.toThrow('description: is not in a form that is allowed here')
})

it('leaves the name of a removed recording in no message', async () => {
  await prepare()
  const project = new Project(bench.project)
  const description = msg('Move {label} of {recording} to {name}', { label: 'a', recording: 'withdrawn', name: 'B' })
  log(project, 'inventory 1', { kind: 'edit', origin: 'person', labeller: 'me', description }, [])
  project.close()
  await bench.ask('corpus.remove', { recordings: ['withdrawn'] })
  const stored = readFileSync(bench.project, 'latin1')
  expect(stored).toContain('{"messageKey":"Move a unit of a removed recording"}')
  expect(stored).not.toContain('withdrawn')
})
