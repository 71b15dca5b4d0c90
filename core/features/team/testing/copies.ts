import { copyFileSync } from 'node:fs'
import { afterEach } from 'vitest'
import { addPoints, relabel } from '../../../methods/annotation/edits/item-edits.ts'
import { addTiers } from '../../../methods/annotation/edits/tier-edits.ts'
import { readCorrections } from '../../../project/corrections.ts'
import { commitEdit } from '../../../project/history/history.ts'
import { Project } from '../../../project/project.ts'
import { textGrid } from '../../../testing/scratch.ts'
import type { workbench } from '../../../testing/workbench.ts'

export const SECONDS = 2

export function within<Result>({ project: path }, use: (project: Project) => Result): Result {
  const project = new Project(path)
  try {
    return use(project)
  } finally {
    project.close()
  }
}

/** Labellers who each work in a copy of one small synthetic study. */
export function copiesOf(bench: ReturnType<typeof workbench>) {
  const opened = new Set<string>()
  afterEach(async () => {
    for (const project of opened) await bench.ask('project.close', { project })
    opened.clear()
  })

  /** @param labeller absent for someone who gives no name */
  function copyAt(project: string, labeller?: string) {
    opened.add(project)
    const ask: typeof bench.ask = (name, input = {}) => bench.ask(name, { project, labeller, ...input })
    const tiers = async (recording) => (await ask('recording.get', { recording })).tiers
    const tier = async (recording, name) => (await tiers(recording)).find((it) => it.name === name)
    const edit = (recording, changes) => ask('edit.labels', { recording, changes, description: 'Edit' })
    const pack = async (input = {}) => (await ask('project.pack', { out: bench.scratch.path('packs'), ...input })).file
    return {
      ...{ project, labeller, ask, tiers, tier, edit, pack },
      relabel: async (recording, name, index, text) =>
        edit(recording, relabel(await tier(recording, name), index, text)),
      mark: async (recording, name, time, text) =>
        edit(recording, addPoints(await tier(recording, name), [{ time, text }])),
      addTier: async (recording, added) => edit(recording, addTiers(await tiers(recording), [added], SECONDS)),
      /** Each tier's labels, by its name. */
      labels: async (recording) =>
        Object.fromEntries(
          (await tiers(recording)).map(({ name, items }) => [name, items.map(({ text }) => text).join(' ')]),
        ),
      /** Sets five frames' F0, without the analysis that a call would need. */
      correct(recordingId: number, first: number, f0Hz: number) {
        const after = [0, 1, 2, 3, 4].map((step) => ({ frame: first + step, f0Hz }))
        within({ project }, (own) => {
          const before = readCorrections(own, recordingId, first, first + 5)
          const change = { kind: 'corrections' as const, first, pastLast: first + 5, before, after }
          commitEdit(own, recordingId, [change], { labeller: labeller ?? 'second', description: 'Edit' })
        })
      },
      merge: (other: string | { project: string }, input = {}) =>
        ask('team.merge', { file: typeof other === 'string' ? other : other.project, ...input }),
      differences: async () => (await ask('team.differences')).differences,
      copy(name: string) {
        copyFileSync(project, bench.scratch.path(`${name}.tonewright`))
        return copyAt(bench.scratch.path(`${name}.tonewright`), name)
      },
      share: async (name: string, input = {}) => unpack(await pack({ for: name, ...input })),
    }
  }
  const unpack = async (file: string) => copyAt((await bench.ask('project.unpack', { file })).project)

  /** Each recording, given as SPEAKER/NAME, has the words a to d. */
  async function study(recordings = ['s1/one', 's1/two']) {
    recordings.forEach((name, at) => {
      bench.scratch.vowel(`c/${name}.wav`, 120 + 10 * at, SECONDS)
      bench.scratch.write(`c/${name}.TextGrid`, textGrid({ word: ['a', 'b', 'c', 'd'] }, SECONDS))
    })
    await bench.import(['c'], { names: '{speaker}/*' })
    return copyAt(bench.project, 'lead')
  }
  return { copyAt, unpack, study }
}
