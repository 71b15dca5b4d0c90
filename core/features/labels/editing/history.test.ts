import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withChanges } from '../../../methods/annotation/edits/change.ts'
import { addBoundary, addPoints, relabel, removeAt } from '../../../methods/annotation/edits/item-edits.ts'
import { isMark, moveMarks, reachableTime, sharedMarks } from '../../../methods/annotation/edits/move-marks.ts'
import { addTiers, changeTier, moveTier, removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { STRETCH_OPERATIONS } from '../../../methods/pitch/corrections.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const recording = 1

async function prepare() {
  bench.scratch.vowel('c/a.wav')
  bench.scratch.write('c/a.TextGrid', textGrid({ words: ['bar', 'bee'], phones: ['B', 'AA1', 'B', 'IY0'] }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
}

const get = () => bench.ask('recording.get', { recording })
const edit = (changes) => bench.ask('edit.labels', { recording, description: 'Edit', labeller: 'first', changes })
const labels = async () => (await get()).tiers.map(({ items }) => items.map(({ text }) => text).join('|'))

/** All that an edit can alter, with the checksums that follow it. */
async function snapshot() {
  await bench.ask('corpus.analyse')
  const { tiers, status, note, trackVersion } = await get()
  return {
    // An analysis may make a tier again, under another id and in another place.
    tiers: tiers.filter(({ computedFrom }) => !computedFrom),
    computed: Object.fromEntries(
      tiers.flatMap(({ computedFrom, role, items }) => (computedFrom && role ? [[role, items]] : [])),
    ),
    status,
    note,
    trackVersion,
    contour: await bench.ask('recording.contour', { recording, start: 0, end: 1, columns: 500 }),
  }
}

const anyStep = fc.record({
  kind: fc.constantFrom(
    ...'add add add remove move move relabel newTier dropTier reorder settings f0 draw review undo redo'.split(' '),
  ),
  tier: fc.nat(),
  item: fc.nat(),
  // Few distinct times, so that points and boundaries often coincide.
  time: fc.integer({ min: 0, max: 12 }).map((step) => step * 0.05),
  text: fc.string({ unit: 'grapheme', maxLength: 3 }),
})

async function take({ kind, time, text, ...step }) {
  const { tiers, seconds, ...state } = await get()
  if (kind === 'undo' || kind === 'redo') return state[kind] && bench.ask(`edit.${kind}`, { recording })
  if (kind === 'review')
    return bench.ask('edit.review', { recording, note: text, status: step.item % 2 ? 'done' : 'todo' })
  if (kind === 'f0')
    return bench.ask('edit.correct', {
      recording,
      operation: STRETCH_OPERATIONS[step.item % STRETCH_OPERATIONS.length],
      start: time,
      end: time + 0.2,
    })
  if (kind === 'draw')
    return bench.ask('edit.draw', {
      recording,
      stroke: [
        { time, hz: 100 },
        { time: 0.3, hz: 200 },
      ],
    })
  const tier = tiers[step.tier % tiers.length]
  const mark = { tier, index: step.item % (tier?.items.length || 1) }
  const plans = {
    newTier: () =>
      addTiers(
        tiers,
        [{ name: text, type: step.item % 3 ? 'point' : 'interval', role: step.item % 3 ? 'break' : 'word' }],
        seconds,
      ),
    add: () => (tier.type === 'point' ? addPoints(tier, [{ time, text }]) : addBoundary(tier, time)),
    remove: () => removeAt(tier, mark.index),
    move: () =>
      isMark(mark) ? moveMarks(sharedMarks(tiers, mark), reachableTime(sharedMarks(tiers, mark), time, seconds)) : [],
    relabel: () => relabel(tier, mark.index, text),
    dropTier: () => removeTier(tier),
    reorder: () => moveTier(tiers, tier, step.item % 2 ? 1 : -1),
    settings: () => changeTier(tiers, tier, { name: text, hidden: !tier.hidden }),
  }
  const { changes } = await edit(plans[tier ? kind : 'newTier']())
  // The window's copy must come out as the store does.
  const essence = (list) =>
    list.map(({ id, name, role, computedFrom, items }) => ({ id, name, role, computedFrom, items }))
  expect(essence(withChanges(tiers, changes))).toEqual(essence((await get()).tiers))
}

describe('history', () => {
  it('undoes any sequence of edits back to the start, redoes it, and restores any state on the way', async () => {
    await prepare()
    const start = await snapshot()
    await fc.assert(
      fc.asyncProperty(
        fc.array(anyStep, { minLength: 5, maxLength: 25, size: 'max' }),
        fc.nat(),
        async (steps, pick) => {
          const states = []
          for (const step of steps) {
            await take(step)
            states.push({ was: await snapshot(), entry: (await get()).lastEntry })
          }
          const { entry, was } = states[pick % states.length]
          await bench.ask('edit.restore', { recording, to: entry })
          expect(await snapshot()).toEqual(was)

          await bench.ask('project.close')
          let undone = 0
          for (; (await get()).undo; undone++) await bench.ask('edit.undo', { recording })
          expect(await snapshot()).toEqual(start)
          for (let count = 0; count < undone; count++) await bench.ask('edit.redo', { recording })
          expect(await snapshot()).toEqual(was)
          for (let count = 0; count < undone; count++) await bench.ask('edit.undo', { recording })
        },
      ),
      { seed: 1, numRuns: 20 },
    )
  })

  it('records who did what and when', async () => {
    await prepare()
    await edit(relabel((await get()).tiers[0], 0, 'baa'))
    await bench.ask('edit.undo', { recording: 'a', labeller: 'second' })
    const { entries } = await bench.ask('history.list', { recording: 'c/a' })
    expect(entries).toMatchObject([
      { kind: 'undo', labeller: 'second' },
      { kind: 'edit', labeller: 'first', description: 'Edit' },
    ])
    expect(Date.parse(entries[0].time)).toBeGreaterThanOrEqual(Date.parse(entries[1].time))
  })

  it('refuses, whole, an edit made from an outdated copy', async () => {
    await prepare()
    const [words, phones] = (await get()).tiers
    await edit(relabel(words, 0, 'mine'))
    await expect(edit([...relabel(phones, 0, 'P'), ...relabel(words, 0, 'theirs')])).rejects.toThrow(
      'another window or command',
    )
    expect((await labels()).slice(0, 2)).toEqual(['mine|bee', 'B|AA1|B|IY0'])
  })

  it('neither undoes nor overwrites what the caller has not seen', async () => {
    await prepare()
    const { state } = await edit(relabel((await get()).tiers[0], 0, 'mine'))
    await bench.ask('edit.review', { recording, note: 'theirs' })
    await expect(bench.ask('edit.undo', { recording, seen: state.lastEntry })).rejects.toThrow('Another window')
    expect((await bench.ask('edit.review', { recording, note: 'mine', seenNote: '' })).state.note).toBe('theirs\nmine')
  })

  it('lets syllables follow the phones until a person edits them, and can undo through an analysis', async () => {
    await prepare()
    const start = await labels()
    await edit(relabel((await get()).tiers[1], 0, 'P'))
    await bench.ask('corpus.analyse')
    expect((await labels())[2]).toBe('P AA1|B IY0')
    await edit(relabel((await get()).tiers[2], 0, 'mine'))
    await edit(relabel((await get()).tiers[1], 0, 'K'))
    await bench.ask('corpus.analyse')
    expect((await labels())[2]).toBe('mine|B IY0')
    while ((await get()).undo) await bench.ask('edit.undo', { recording })
    expect(await labels()).toEqual(start)
  })
})
