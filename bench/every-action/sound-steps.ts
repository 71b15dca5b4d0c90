/** Resynthesis, stimuli and listening tests. The listeners' answers are a script's. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { ANSWERS_FORMAT } from '../../core/methods/listening/blind-test.ts'
import { ANALYSED } from './corpus-steps.ts'
import { INVENTORY, SKELETONS } from './model-steps.ts'
import { chapter, ofRecording, ofStretch, step, type StepInput, type Study } from './step.ts'

const REPLY = { choice: 0, replays: 0, responseSeconds: 1 }
const RESYNTHESIS = { kind: 'resynthesis', contour: { kind: 'corrected' } } as const
const voice = { name: 'voice' }
const test = { name: 'test' }

function continuum(study: Study): StepInput<'continuum.preview'> {
  const { recording, start } = study.stretch()
  return { recording, start: start + 0.7, end: start + 1.3, semitones: '-3,3', steps: 7 }
}

/** Short sentences, since these actions make speech a sentence at a time. */
const sentences = ({ speakers }: Study): { speaker: string[] } => ({ speaker: [speakers[1]] })

function savedAnswers({ path }: Study): string {
  const [file] = readdirSync(path('page')).filter((name) => name.endsWith('.html'))
  const [, json] = /<script id="test"[^>]*>(.*?)<\/script>/.exec(readFileSync(path('page', file), 'utf8')) ?? []
  const { id, orders } = JSON.parse(json) as { id: string; orders: string[] }
  const answers = Array.from({ length: 5 }, () => ({ ...REPLY, answeredAt: new Date().toISOString() }))
  const saved = { format: ANSWERS_FORMAT, test: id, listener: 'scripted page', order: orders[0], answers }
  writeFileSync(path('answers.json'), JSON.stringify(saved))
  return path('answers.json')
}

export const SOUND_CHAPTERS = [
  chapter(
    [INVENTORY],
    step('sound.render', (study) => ({ ...study.stretch(), source: RESYNTHESIS })),
    step('sound.save', (study) => ({ ...study.stretch(), source: RESYNTHESIS, name: 'stretch' })),
    step('sound.export', { what: 'classes', name: 'shapes' }),
  ),
  chapter(
    [ANALYSED],
    step(
      'models.train',
      (study) => ({ ...voice, ...sentences(study), unit: 'phone' as const, spectrum: true }),
      '--spectrum, one speaker',
    ),
    step('voice.speak', (study) => ({ ...voice, ...sentences(study) }), 'one speaker'),
    step('voice.preview', async ({ ask, speakers }) => {
      const { recordings } = await ask('corpus.overview', {})
      return { ...voice, recording: recordings.find(({ speaker }) => speaker === speakers[1])?.id }
    }),
    step('voice.draw', async ({ ask, speakers }) => {
      const { recordings } = await ask('corpus.overview', {})
      return {
        ...voice,
        recording: recordings.find(({ speaker }) => speaker === speakers[1])?.id,
        sounds: ['spoken' as const],
      }
    }),
    step('project.export', { ...voice, what: 'voice' }, 'voice'),
  ),
  chapter(
    [SKELETONS],
    step('selection.findLike', ofStretch),
    step('selection.preview', (study) => ({ ...study.stretch(), target: 'original' as const })),
    step('selection.join', (study) => ({ ...sentences(study), target: 'fitted' as const }), 'one speaker'),
    step('selection.compare', sentences, 'one speaker'),
  ),
  chapter(
    [ANALYSED],
    step('continuum.contours', ofRecording),
    step('continuum.preview', continuum),
    step('continuum.step', (study) => ({ ...continuum(study), step: 1 })),
    step('continuum.save', (study) => ({ ...continuum(study), out: study.path('continuum') })),
    step('listening.folder', ({ path }) => ({ folder: path('continuum') })),
    step('listening.buildFromFolder', ({ path }) => ({
      name: 'steps',
      design: 'ax' as const,
      folder: path('continuum'),
    })),
  ),
  chapter(
    [INVENTORY],
    step('listening.sources'),
    step('listening.build', { ...test, design: 'ab', conditions: ['corrected', 'classes:shapes'], unit: 'phrase' }),
    step('listening.list'),
    step('listening.items', test),
    step('listening.identical', test),
    step('listening.stimulus', { ...test, item: 0, condition: 0 }),
    step('listening.start', { ...test, listener: 'scripted' }),
    step('listening.trial', (study) => ({ listener: study.last('listening.start').listener })),
    step('listening.answer', (study) => ({ listener: study.last('listening.start').listener, position: 0, ...REPLY })),
    step('project.export', ({ path }) => ({ ...test, what: 'listening-html', out: path('page') }), 'listening-html'),
    step('listening.import', (study) => ({ paths: [savedAnswers(study)] })),
    step('listening.leaveOut', { ...test, listeners: ['scripted'] }),
    step('listening.score', ({ path }) => ({ ...test, out: path('scores') })),
    step('project.export', { ...test, what: 'listening' }, 'listening'),
    step('listening.remove', { ...test, discardAnswers: true }),
  ),
]
