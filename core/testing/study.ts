import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { relabel } from '../methods/annotation/edits/item-edits.ts'
import { installedPath } from '../installation.ts'
import { textGrid } from './scratch.ts'
import type { workbench } from './workbench.ts'

/** What a labeller does with a small study. */
export function studyOf(bench: ReturnType<typeof workbench>) {
  let voices = 0
  const tiersOf = async (recording) => (await bench.ask('recording.get', { recording })).tiers
  const tier = async (recording, name) => (await tiersOf(recording)).find((it) => it.name === name)
  const texts = async (recording, name) => (await tier(recording, name))?.items.map(({ text }) => text)
  const edit = (recording, changes, labeller = 'me') =>
    bench.ask('edit.labels', { recording, changes, labeller, description: 'Edit', syllabify: true })
  return {
    ...{ tiersOf, tier, texts, edit },
    /** Recordings of which no two sound alike, each with one word that names it. */
    speaker(folder: string, stems: string[], audio = '', labels = '') {
      for (const stem of stems) {
        bench.scratch.vowel(`${folder}/${audio}${stem}.wav`, 100 + (voices++ % 200))
        bench.scratch.write(`${folder}/${labels}${stem}.TextGrid`, textGrid({ words: [`${folder} ${stem}`] }))
      }
    },
    /** The synthetic Japanese demo, analysed, with drafts in place of its tones. */
    async drafted() {
      cpSync(installedPath('resources', 'demo', 'japanese-synthetic'), bench.scratch.path('ja'), { recursive: true })
      await bench.import(['ja'])
      await bench.ask('corpus.analyse')
      for (const { id } of (await bench.ask('corpus.overview')).recordings) {
        const { id: tierId, items } = await tier(id, 'tone')
        await edit(id, [{ kind: 'items', tierId, from: 0, to: 99, before: items, after: [] }])
      }
      await bench.ask('labels.draft')
    },
    words: (recording) => texts(recording, 'words'),
    async allWords() {
      const { recordings } = await bench.ask('corpus.overview')
      const entries = recordings.map(async ({ id, speaker, name }) => [`${speaker}/${name}`, await texts(id, 'words')])
      return Object.fromEntries(await Promise.all(entries))
    },
    relabel: async (recording, name, index, text) => edit(recording, relabel(await tier(recording, name), index, text)),
    exportTo: async (folder, what = 'textgrid', more = {}) =>
      (await bench.ask('project.export', { what, out: bench.scratch.path(folder), ...more })).files,
    editFile(path, from, to) {
      const text = readFileSync(path, 'utf8')
      if (text.replace(from, to) === text) throw new Error(`${path} has no ${from}`)
      writeFileSync(path, text.replace(from, to))
    },
    refresh: (folder, options = {}) => bench.import([folder], { refresh: true, ...options }),
  }
}
