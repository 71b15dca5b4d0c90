/**
 * Random work on speakers who share file names. Every label says whose it is, and every version of a person's file is
 * remembered, so that one that is lost or lands on somebody else shows.
 */
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'
import { dialogueGrid, dialogueWav, type Labels } from '../dialogues/testing/synthetic-dialogue.ts'

const bench = workbench()
const { relabel } = studyOf(bench)
const FOLDERS = ['a', 'b', 'c']
const STEMS = ['s1', 's2']
const SLOTS = 3
const LABEL = /"([abcd]:s\d):(\d):\d+"/g

const anyStep = fc.record({
  kind: fc.constantFrom(
    ...'import import rename edit edit edit export export outside outside outside refresh refresh refresh second remove restore backup rollBack undo undo redo analyse'.split(
      ' ',
    ),
  ),
  first: fc.nat(50),
  second: fc.nat(50),
})

/** What is expected of one run. */
class World {
  /** Each file that a person has made or changed, as they left it. */
  files = new Map<string, string>()
  exported = new Set<string>()
  /** By file, the labels that a person has written over there. */
  overwritten = new Map<string, Set<string>>()
  /** The states that undo must lead back through, and redo forward. */
  done = []
  undone = []
  backups = []
  count = 0

  /** @param hasDialogues the first folder's recordings then have a second speaker, d, on their second channel */
  constructor(root, hasDialogues) {
    this.path = (...parts) => bench.scratch.path(root, ...parts)
    bench.project = this.path('study.tonewright')
    for (const [at, folder] of FOLDERS.entries()) {
      for (const [index, stem] of STEMS.entries()) {
        // The last speaker's second recording is broken.
        if (folder === 'c' && index === 1) bench.scratch.write(`${root}/c/${stem}.wav`, 'broken')
        else bench.scratch.vowel(`${root}/${folder}/${stem}.wav`, 100 + 20 * at + index, 0.3)
        const words = Array.from({ length: SLOTS }, (_, slot) => `${folder}:${stem}:${slot}:0`)
        this.write(this.path(folder, `${stem}.TextGrid`), textGrid({ words }, 0.3))
        if (hasDialogues && at === 0) this.writeDialogue(root, stem, 100 + index)
      }
    }
  }

  writeDialogue(root, stem, hz) {
    const slots = (who, from): Labels[string] =>
      Array.from({ length: SLOTS }, (_, slot) => [from + slot / 8, from + (slot + 1) / 8, `${who}:${stem}:${slot}:0`])
    const voices = [
      { hz, turns: [[0, 0.375]], gains: [1, 0] },
      { hz: 2 * hz, turns: [[0.5, 0.875]], gains: [0, 1] },
    ]
    bench.scratch.write(`${root}/a/${stem}.wav`, dialogueWav(1, voices))
    this.write(
      this.path('a', `${stem}.TextGrid`),
      dialogueGrid(1, { 'Ann - words': slots('a', 0), 'Dee - words': slots('d', 0.5) }),
    )
  }

  write(path, text) {
    writeFileSync(path, text)
    this.files.set(path, text)
  }

  /** By the recording's identity. */
  async state() {
    const entries = (await bench.ask('corpus.overview')).recordings.map(async ({ id, uid, speaker }) => {
      const { audioPath, channel, tiers } = await bench.ask('recording.get', { recording: id })
      const labels = tiers
        .filter(({ name }) => name.startsWith('words'))
        .map(({ name, items }) => [name, items.flatMap(({ text }) => text || [])])
      const whose = audioPath
        .split(/[\\/.]/)
        .slice(-3, -1)
        .join(':')
        .replace(/^a/, channel === 2 ? 'd' : 'a')
      return [uid, { id, whose, speaker, labels: Object.fromEntries(labels) }]
    })
    return Object.fromEntries(await Promise.all(entries))
  }
}

const pick = (list, number) => list[number % list.length]
const labelsOf = (recording) => Object.values(recording?.labels ?? {}).flat()
const nextStep = async (direction) => (await bench.ask('history.next'))[direction]

/** Labels that a person made in the project go only where a file that held them, and was changed there, comes back. */
function expectNoLoss(before, after, mayGo = () => false) {
  for (const [uid, recording] of Object.entries(before))
    expect(labelsOf(recording).filter((label) => !labelsOf(after[uid]).includes(label) && !mayGo(label))).toEqual([])
}

async function take(world, { kind, first, second }, before) {
  const recording = pick(Object.values(before), first)
  const out = world.path(`out${first % 2}`)
  const source = second % 3 === 0 || !existsSync(out) ? world.path(pick(FOLDERS, first)) : out
  const refused = (pattern) => (error) => expect(error.message).toMatch(pattern)
  const label = (whose, slot) => `${whose}:${slot}:${++world.count}`
  switch (kind) {
    case 'import':
    case 'second':
      await bench.ask('corpus.import', { paths: [kind === 'import' ? world.path(pick(FOLDERS, first)) : source] })
      return expectNoLoss(before, await world.state())
    case 'refresh':
      await bench.ask('corpus.import', { paths: [source], refresh: true }).catch(refused(/would replace edits/))
      // A label may give way only to the file in which a person overwrote it, or from which they could have.
      return expectNoLoss(before, await world.state(), (it) =>
        [...world.overwritten].some(([path, old]) => path.startsWith(source) && old.has(it)),
      )
    case 'rename':
      return (
        recording &&
        bench
          .ask('speaker.rename', { speaker: recording.speaker, name: pick([...FOLDERS, 'x', 'y'], second) })
          .catch(refused(/already/))
      )
    case 'edit':
      return (
        recording?.labels.words &&
        relabel(
          recording.id,
          'words',
          (second % SLOTS) + Number(recording.whose[0] === 'd'),
          label(recording.whose, second % SLOTS),
        )
      )
    case 'export': {
      const written = await bench.ask('project.export', { what: 'textgrid', out }).catch(refused(/nothing to export/))
      for (const path of written?.files ?? []) world.exported.add(path)
      return
    }
    case 'outside': {
      const path = pick(
        first % 4 === 0 || world.exported.size === 0 ? [...world.files.keys()] : [...world.exported],
        first,
      )
      const text = readFileSync(path, 'utf8')
      const [old, whose, slot] = pick([...text.matchAll(LABEL)], second)
      world.overwritten.set(path, new Set([...(world.overwritten.get(path) ?? []), old.slice(1, -1)]))
      return world.write(path, text.replace(old, `"${label(whose, slot)}"`))
    }
    case 'remove':
      return (
        recording &&
        bench.ask('corpus.remove', second % 2 ? { speaker: [recording.speaker] } : { recordings: [recording.id] })
      )
    case 'restore': {
      const { entries = [] } = recording ? await bench.ask('history.list', { recording: recording.id }) : {}
      return (
        recording &&
        bench.ask('edit.restore', { recording: recording.id, to: pick([{ id: 0 }, ...entries], second).id })
      )
    }
    case 'analyse':
      await bench.ask('corpus.analyse')
      return expect(await world.state()).toEqual(before)
  }
}

/** Recordings that an import has added since stay, and a name that it has taken gets a number. */
function expectBack(now, earlier) {
  const plain = (state) =>
    Object.fromEntries(
      Object.keys(earlier).map((uid) => [
        uid,
        state[uid] && { ...state[uid], speaker: state[uid].speaker.split(' ')[0] },
      ]),
    )
  expect(plain(now)).toEqual(plain(earlier))
}

async function step(world, given) {
  const before = await world.state()
  if (given.kind === 'undo' || given.kind === 'redo') {
    const [from, to] = given.kind === 'undo' ? [world.done, world.undone] : [world.undone, world.done]
    if (from.length === 0 || !(await nextStep(given.kind))) return expect(given.kind === 'undo' ? from : []).toEqual([])
    await bench.ask(`edit.${given.kind}`)
    const edit = from.pop()
    to.push(edit)
    const now = await world.state()
    // A recording that was imported again gives way to the one that comes back.
    const expected = Object.entries(given.kind === 'undo' ? edit.before : edit.after)
    const replaced = (whose) => Object.values(now).some((it) => it.whose === whose)
    return expectBack(
      now,
      Object.fromEntries(
        expected.filter(
          ([uid, { whose }]) => now[uid] || before[uid]?.whose === whose || given.kind === 'undo' || !replaced(whose),
        ),
      ),
    )
  }
  if (given.kind === 'backup') return world.backups.push({ ...(await bench.ask('backup.make')), state: before })
  if (given.kind === 'rollBack') {
    const backup = world.backups.at(-1)
    if (!backup) return
    const { kept } = await bench.ask('backup.restore', { backup: backup.name })
    expect(await world.state()).toEqual(backup.state)
    await bench.ask('backup.restore', { backup: kept.name })
    return expect(await world.state()).toEqual(before)
  }
  const result = await take(world, given, before)
  const after = await world.state()
  const isEdit =
    (given.kind === 'restore' && result?.changed) ||
    Object.entries(before).some(([uid, it]) => JSON.stringify(after[uid]) !== JSON.stringify(it))
  if (!isEdit) return
  world.done.push({ before, after })
  world.undone = []
}

async function expectWhole(world) {
  const recordings = Object.values(await world.state())
  for (const { whose, labels } of recordings)
    expect(labelsOf({ labels }).filter((label) => !label.startsWith(whose))).toEqual([])
  expect(new Set(recordings.map(({ whose }) => whose)).size).toBe(recordings.length)
  for (const own of Map.groupBy(recordings, ({ speaker }) => speaker).values())
    expect(new Set(own.map(({ whose }) => whose[0])).size).toBe(1)
  for (const [path, text] of world.files) expect(readFileSync(path, 'utf8')).toBe(text)
}

it.each([
  ['recordings', false, 15],
  ['dialogues', true, 3],
])('never loses a person’s label or file in %s, or gives it to someone else', async (_, hasDialogues, runs) => {
  let run = 0
  await fc.assert(
    fc.asyncProperty(fc.array(anyStep, { minLength: 15, maxLength: 40, size: 'max' }), async (steps) => {
      const world = new World(`run${run++}`, hasDialogues)
      try {
        await bench.ask('corpus.import', { paths: [world.path('a'), world.path('b')] })
        for (const given of steps) {
          await step(world, given)
          await expectWhole(world)
        }
        while (world.done.length > 0) await step(world, { kind: 'undo' })
        await expectWhole(world)
      } finally {
        await bench.ask('project.close')
        rmSync(world.path(), { recursive: true })
      }
    }),
    { seed: Number(process.env.TONEWRIGHT_SEED ?? 1), numRuns: Number(process.env.TONEWRIGHT_RUNS ?? runs) },
  )
})
