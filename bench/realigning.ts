/**
 * Times Label's realignment on a copy of an aligned project: `node bench/realigning.ts PROJECT [EDITS]`. It retypes words and
 * moves boundaries at random, and checks after each edit that the tiers are whole and that one undo takes it back.
 */
import { deepStrictEqual, ok } from 'node:assert'
import { copyFileSync, rmSync } from 'node:fs'
import { createBackend } from '../core/backend.ts'
import type { CallName, OutputOf } from '../core/contract.ts'
import { unwrap } from '../core/errors.ts'
import type { EditableTier } from '../core/methods/annotation/edits/change.ts'
import { relabel } from '../core/methods/annotation/edits/item-edits.ts'
import { moveMarks, reachableTime, sharedMarks } from '../core/methods/annotation/edits/move-marks.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'

const [original, edits = '100'] = process.argv.slice(2)
// Beside the original, so that its audio is found.
const project = `${original}.realigning.tonewright`
copyFileSync(original, project)
const backend = createBackend({ threads: 1 })
const ask = async <Name extends CallName>(name: Name, input: object = {}): Promise<OutputOf<Name>> =>
  unwrap(await backend.call(name, { project, ...input })) as OutputOf<Name>
const random = seededRandom(1)
const pick = <Value>(values: Value[]): Value => values[Math.floor(random() * values.length)]
const itemsOf = (tiers: EditableTier[]): unknown => tiers.map(({ items }) => items)

try {
  const recordings = (await ask('align.status')).aligned.slice(0, 5)
  const times: Record<'wall' | 'processor', number[]> = { wall: [], processor: [] }
  let followed = 0
  for (let count = 0; count < Number(edits); count++) {
    const recording = pick(recordings)
    if (count === 0) await ask('align.warmUp', { recording })
    const { tiers, seconds } = await ask('recording.get', { recording })
    const words = tiers.find(({ role }) => role === 'word') as EditableTier
    const said = words.items.filter(({ text, start }) => text !== '' && start > 0)
    const word = pick(said)
    const marks = sharedMarks(tiers, { tier: words, index: words.items.indexOf(word) })
    const changes =
      count % 2 === 0
        ? relabel(words, marks[0].index, pick(said.filter(({ text }) => text !== word.text)).text)
        : moveMarks(marks, reachableTime(marks, word.start + 0.06 * (random() - 0.5), seconds))
    const [start, usage] = [performance.now(), process.cpuUsage()]
    const made = await ask('edit.realign', { recording, changes, description: 'Edit', syllabify: true })
    const { user, system } = process.cpuUsage(usage)
    times.wall.push(performance.now() - start)
    times.processor.push((user + system) / 1000)
    followed += Number(made.changes.filter(({ kind }) => kind === 'items').length > changes.length)

    const { tiers: after } = await ask('recording.get', { recording })
    for (const { items } of after.filter(({ type }) => type === 'interval'))
      ok(items.every((item, i) => item.end > item.start && Math.abs(item.start - (items[i - 1]?.end ?? 0)) < 1e-8))
    // Some edits stay, so that later ones meet a person's labels.
    if (count % 3 === 0 || !made.changed) continue
    await ask('edit.undo', { recording })
    deepStrictEqual(itemsOf((await ask('recording.get', { recording })).tiers), itemsOf(tiers))
  }
  for (const [clock, all] of Object.entries(times)) {
    const at = (share: number): string => all.toSorted((a, b) => a - b)[Math.floor(share * (all.length - 1))].toFixed(0)
    console.log(`${clock}: first ${all[0].toFixed(0)} ms, median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`)
  }
  console.log(`Other labels followed ${followed} of ${edits} edits.`)
} finally {
  await backend.close()
  rmSync(project)
}
