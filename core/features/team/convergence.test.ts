/** Three copies edit at random and merge in any order. TONEWRIGHT_SEED and TONEWRIGHT_RUNS vary the work. */
import { expect, it } from 'vitest'
import { spliced } from '../../methods/annotation/edits/change.ts'
import { addBoundary, removeAt } from '../../methods/annotation/edits/item-edits.ts'
import { changeTier, removeTier } from '../../methods/annotation/edits/tier-edits.ts'
import { seededRandom, shuffled } from '../../methods/numerics/random.ts'
import { readCorrections } from '../../project/corrections.ts'
import { listRecordings } from '../../project/recordings.ts'
import { readTiers } from '../../project/tiers.ts'
import { workbench } from '../../testing/workbench.ts'
import { copiesOf, SECONDS, within } from './testing/copies.ts'

const bench = workbench()
const { study } = copiesOf(bench)
const FIRST_SEED = Number(process.env.TONEWRIGHT_SEED ?? 1)
const SEEDS = Array.from({ length: Number(process.env.TONEWRIGHT_RUNS ?? 2) }, (_, run) => FIRST_SEED + run)
const STEPS = 70

/** All that must agree in the end. */
const contentOf = (copy) =>
  within(copy, (project) =>
    listRecordings(project).map(({ id, status, note, attributes }) => ({
      ...{ status, note, attributes, corrections: readCorrections(project, id) },
      tiers: readTiers(project, id)
        .map(({ name, type, role, apart, computedFrom, items }) => ({
          ...{ name, type, role, apart, computedFrom },
          items: items.map(({ start, end, text }) => [start, end, text]),
        }))
        .sort((a, b) => (a.name < b.name ? -1 : 1)),
    })),
  )

/** Each edit writes a number of its own, from 301 on: into a label, a note, an attribute or a frame's F0. */
const tokensIn = (value) => new Set(JSON.stringify(value).match(/(?<=t|"f0Hz":)[3-9]\d\d/g))
const inForce = (copy) =>
  tokensIn(contentOf(copy).map((it) => ({ ...it, tiers: it.tiers.filter((tier) => !tier.computedFrom) })))
const historyOf = (copy, condition = 'true') =>
  within(copy, (project) =>
    project.sql(`SELECT uid || ' ' || labeller FROM history WHERE recording_id AND ${condition}`).pluck().all(),
  )

function randomEdits(random) {
  const pick = (values) => values[Math.floor(random() * values.length)]
  const time = () => Math.round(1 + random() * (SECONDS * 50 - 2)) / 50
  const index = ({ items }) => Math.floor(random() * items.length)
  const word = (copy, recording, tier, text) =>
    tier.type === 'point' && (tier.items.length === 0 || random() < 0.6)
      ? copy.mark(recording, tier.name, time(), text)
      : copy.relabel(recording, tier.name, index(tier), text)
  function move(copy, recording, tier) {
    const at = index(tier)
    const [left, right] = [tier.items[at - 1], tier.items[at]]
    if (!left) return undefined
    const start = left.start + (right.end - left.start) * (0.2 + 0.6 * random())
    const moved =
      tier.type === 'point'
        ? [left, { ...right, start, end: start }]
        : [
            { ...left, end: start },
            { ...right, start },
          ]
    return copy.edit(recording, spliced(tier, at - 1, 2, moved))
  }
  const correct = (copy, recording, _, text) =>
    copy.correct(recording, 4 * Math.floor(random() * 6), Number(text.slice(1)))
  async function changeTiers(copy, recording, tier, text) {
    const [tiers, name] = [await copy.tiers(recording), pick(['tone', 'break', 'word'])]
    if (tiers.some((it) => it.name === name)) return tiers.length > 2 && copy.edit(recording, removeTier(tier))
    if (random() < 0.4) return copy.edit(recording, changeTier(tiers, tier, { name }))
    return copy.addTier(recording, { name, type: 'point', items: [{ start: 1, end: 1, text }] })
  }
  async function settle(copy) {
    const { id } = pick(await copy.differences()) ?? {}
    return id && copy.ask('team.settle', { ids: [id], take: random() < 0.5 })
  }
  const edits = [
    ...[word, word, word, word, move, correct, changeTiers, settle],
    (copy, recording, tier) => copy.edit(recording, removeAt(tier, index(tier))),
    (copy, recording, tier) => tier.type === 'interval' && copy.edit(recording, addBoundary(tier, time())),
    (copy, recording, _, note) => copy.ask('edit.review', { recording, note }),
    (copy, recording) => copy.ask('edit.review', { recording, status: pick(['todo', 'done', 'flagged']) }),
    (copy, recording, _, text) => copy.ask('attributes.set', { recordings: [recording], values: [`style=${text}`] }),
  ]
  return { pick, edit: () => pick(edits), settle }
}

it.each(SEEDS)('loses no edit, and ends with the same labels and differences (seed %i)', async (seed) => {
  const random = seededRandom(seed)
  const { pick, edit, settle } = randomEdits(random)
  const first = await study()
  await first.addTier(1, { name: 'tone', type: 'point', role: 'tone' })
  const copies = [first, first.copy('second'), first.copy('third')]
  const [written, replaced] = [new Set<string>(), new Set<string>()]
  const allOf = async (copy) =>
    tokensIn([contentOf(copy), (await copy.differences()).map(({ other }) => other), storedOf(copy)])
  // Labels that were set aside show in tiers of their own, and the rest only here.
  const storedOf = (copy) =>
    within(copy, (project) => project.sql<string>('SELECT differences FROM recordings').pluck().all())
      .flatMap((it) => JSON.parse(it))
      .filter(({ tier }) => tier === '')
  const merge = async (into, from) => into.merge(random() < 0.15 ? await from.pack({ withoutAudio: true }) : from)

  for (let step = 1; step <= STEPS; step++) {
    const [copy, other] = shuffled(copies, random)
    if (random() < 0.2) {
      const before = contentOf(copy)
      const { batch } = await merge(copy, other)
      if (!batch || random() < 0.8) continue
      await copy.ask('edit.undo')
      expect(contentOf(copy)).toEqual(before)
      if (random() < 0.5) await copy.ask('edit.redo')
      continue
    }
    const recording = random() < 0.85 ? 1 : 2
    const [before, seen, work] = [inForce(copy), await allOf(copy), edit()]
    const tier = pick((await copy.tiers(recording)).filter(({ computedFrom }) => !computedFrom))
    const done = tier && (await work(copy, recording, tier, `t${300 + step}`))
    if (done?.changed && random() < 0.1) await copy.ask('edit.undo')
    const [after, left] = [inForce(copy), await allOf(copy)]
    for (const token of after) written.add(token)
    // Only what this labeller had before their eyes may go.
    for (const token of [...before.difference(after), ...seen.difference(left)]) replaced.add(token)
    if (work === settle) for (const token of seen.difference(after)) replaced.add(token)
  }

  const edits = copies.flatMap((copy) => historyOf(copy, "description = 'Edit' AND stack = 'undo'"))
  for (const into of shuffled(copies, random))
    for (const from of shuffled(copies, random)) if (from !== into) await merge(into, from)

  const ends = []
  for (const copy of copies) {
    ends.push({ content: contentOf(copy), differences: await copy.differences() })
    expect([...written.difference(replaced).difference(await allOf(copy))]).toEqual([])
    expect(historyOf(copy)).toEqual(expect.arrayContaining(edits))
    expect((await copy.ask('project.verify')).findings).toEqual([])
    for (const from of copies) expect((await copy.merge(from)).changed).toBe(false)
  }
  expect(ends[1]).toEqual(ends[0])
  expect(ends[2]).toEqual(ends[0])
  expect(written.difference(replaced).size).toBeGreaterThan(2)
  for (const { items } of ends[0].content.flatMap(({ tiers }) => tiers.filter(({ type }) => type === 'interval')))
    expect([...items.map(([start]) => start), SECONDS]).toEqual([0, ...items.map(([, end]) => end)])
})
