/** Labelling, alone and in a team. The accents are synthetic: a rule puts them on the longer syllables. */
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import type { InputOf } from '../../core/contract.ts'
import { writeTextGrid } from '../../core/formats/textgrid-writer.ts'
import { relabel } from '../../core/methods/annotation/edits/item-edits.ts'
import { ANALYSED } from './corpus-steps.ts'
import { chapter, ofRecording, step, type StepInput, type Study } from './step.ts'

const VOCABULARY = { name: 'bench', title: 'Accents', labels: [{ text: 'H*' }, { text: 'L*' }] }
const TIER = 'accent'

/** TextGrids for the study's recording and every second other one, with an accent on each syllable that is long enough. */
async function accents(study: Study, labeller: string, leastSeconds: number): Promise<StepInput<'corpus.import'>> {
  const { recordings } = await study.ask('corpus.overview', {})
  for (const [index, { id, name, speaker }] of recordings.entries()) {
    if (index % 2 === 1 && name !== study.recording) continue
    const { tiers, seconds } = await study.ask('recording.get', { recording: id })
    const items = (tiers.find(({ role }) => role === 'syllable')?.items ?? [])
      .filter(({ start, end, text }) => text && end - start > leastSeconds)
      .map(({ start, end }) => ({
        start: (start + end) / 2,
        end: (start + end) / 2,
        text: end - start > 0.3 ? 'H*' : 'L*',
      }))
    mkdirSync(study.path(labeller, speaker), { recursive: true })
    const text = writeTextGrid([{ name: TIER, type: 'point', items }], seconds)
    writeFileSync(study.path(labeller, speaker, `${name}.TextGrid`), text)
  }
  return { paths: [study.path(labeller)], ...(labeller !== 'first' && { owner: labeller }) }
}

async function wordEdit(study: Study, text: string): Promise<Omit<InputOf<'edit.labels'>, 'project'>> {
  const { tiers } = await study.ask('recording.get', ofRecording(study))
  const [words] = tiers.filter(({ role }) => role === 'word')
  const index = words.items.findIndex((item) => item.text && item.start >= study.stretch().start)
  return { ...ofRecording(study), description: 'Relabel', changes: relabel(words, index, text), syllabify: true }
}

const firstFileIn = ({ path }: Study, folder: string, extension: string): string =>
  path(folder, readdirSync(path(folder)).find((name) => name.endsWith(extension)) ?? '')

export const ACCENTED = chapter(
  [ANALYSED],
  step('corpus.import', (study) => accents(study, 'first', 0.2), 'labels'),
)

export const LABEL_CHAPTERS = [
  chapter(
    [ANALYSED],
    step('align.uncertainWords'),
    step('align.pronounce', { word: 'tonewright', phones: ['T', 'OW1', 'N', 'R', 'AY2', 'T'], language: 'en' }),
    step('align.warmUp', ofRecording),
    step('edit.realign', (study) => wordEdit(study, 'had')),
    step('edit.labels', (study) => wordEdit(study, 'hid')),
    step('edit.review', (study) => ({ ...ofRecording(study), note: 'A note' })),
  ),
  chapter(
    [ANALYSED],
    step('labels.find', { query: 'phone=/./ in syllable=/./', limit: 20_000 }),
    step('labels.replace', { query: 'word=/^(the|a)$/', replacement: '$1.', apply: true }),
    step('edit.undo', {}, 'of the replacement'),
    step('labels.check'),
    step('labels.addTier', { name: 'notes' }),
    step('labels.hideTier', { name: 'notes' }),
    step('vocabulary.define', { definition: VOCABULARY }),
    step('vocabulary.add', ({ path }) => {
      writeFileSync(path('vocabulary.json'), JSON.stringify(VOCABULARY))
      return { file: path('vocabulary.json') }
    }),
    step('vocabulary.list'),
    step('labels.findSpeech'),
    step('labels.cut'),
    step('labels.addXJToBI'),
    step('labels.draft', {}, 'by rule'),
  ),
  chapter(
    [ANALYSED],
    step('measures.tokens'),
    step('measures.means', ({ path }) => ({ by: 'speaker', out: path('means') })),
  ),
  ACCENTED,
  chapter(
    [ACCENTED],
    step('labels.draft', { learn: TIER }, '--learn'),
    step('labels.relearn', { tier: TIER }),
    step('labeller.status'),
    step('labeller.choices', (study) => ({ ...study.stretch(), tier: TIER })),
    step('labeller.choices', (study) => ({ ...study.stretch(), tier: TIER }), 'again'),
    step('labels.secondLook', { tier: TIER }),
    step('project.export', ({ path }) => ({ what: 'labeller', out: path('labeller') }), 'labeller'),
    step('labeller.remove', { tier: TIER }),
    step('labeller.import', (study) => ({ file: firstFileIn(study, 'labeller', '.json') })),
  ),
  chapter(
    [ACCENTED],
    step('corpus.import', (study) => accents(study, 'second', 0.22), 'a second labeller'),
    step('labels.agreement', { first: TIER }),
    step('labels.differences'),
    step('recording.differences', ofRecording),
    step('edit.settle', (study) => ({
      ...ofRecording(study),
      tier: TIER,
      key: study.last('recording.differences').differences[0].key,
      label: 'H*',
    })),
    step('labels.adjudicate', { take: 'second' }),
  ),
  chapter(
    [ANALYSED],
    step('team.tiers'),
    step('team.deal', { for: ['labeller-a', 'labeller-b'] }),
    step('team.shares'),
    step('team.merge', async ({ ask, path }) => {
      await ask('project.pack', { for: 'labeller-c', out: path('share.zip') })
      const { project } = await ask('project.unpack', { file: path('share.zip'), out: path('share') })
      await ask('labels.replace', { project, query: 'word=/^(the|a|in)$/', replacement: '$1!', apply: true })
      await ask('labels.replace', { query: 'word=in', replacement: 'in?', apply: true })
      await ask('project.close', { project })
      return { file: project }
    }),
    step('team.differences'),
    step('team.settle', (study) => ({
      ids: study.last('team.differences').differences.map(({ id }) => id),
      take: true,
    })),
  ),
]
