/** From files to an analysed project, F0, and keeping the project. */
import { appendFileSync, copyFileSync, renameSync, rmSync } from 'node:fs'
import { parse } from 'node:path'
import { BANDS } from '../../core/audio/spectrogram-look.ts'
import { chapter, ofRecording, ofStretch, step, type Study } from './step.ts'

const COLUMNS = 1000
const shown = (study: Study): ReturnType<Study['stretch']> & { columns: number } => ({
  ...study.stretch(),
  columns: COLUMNS,
})
const whole = (study: Study): ReturnType<typeof shown> => ({
  ...shown(study),
  start: 0,
  end: study.last('recording.get').seconds,
})
const files = ({ folder }: Study): { paths: string[]; names: string } => ({ paths: [folder], names: '{speaker}/*' })
const f0Files = (study: Study): { paths: string[] } => ({ paths: [study.path('f0')] })
const inLanguage = ({ language }: Study): Pick<Study, 'language'> => ({ language })
const firstSpeaker = ({ speakers }: Study): { speaker: string } => ({ speaker: speakers[0] })

export const ANALYSED = chapter(
  [],
  step('corpus.preview', files),
  step('corpus.import', files),
  step('align.status'),
  step('align.unknownWords', inLanguage),
  step('align.run', inLanguage),
  step('corpus.analyse'),
  step('project.open'),
  step('corpus.overview'),
  step('recording.get', ofRecording),
)

export const CORPUS_CHAPTERS = [
  ANALYSED,
  chapter(
    [ANALYSED],
    step('project.info'),
    step('corpus.recordings'),
    step('audio.survey'),
    step('attributes.set', ({ speakers }) => ({ speaker: speakers, values: ['style=read'] })),
    step('attributes.list'),
    step('attributes.remove', { name: 'style' }),
    step('speaker.rename', (study) => ({ ...firstSpeaker(study), name: 'renamed' })),
    step('speaker.rename', ({ speakers }) => ({ speaker: 'renamed', name: speakers[0] }), 'back'),
    step('corpus.import', (study) => ({ ...files(study), refresh: true }), 'again'),
  ),
  chapter(
    [ANALYSED],
    step('recording.text', ofRecording),
    step('recording.turns', ofRecording),
    step('recording.waveform', whole),
    step('recording.contour', whole),
    step('recording.spectrogram', (study) => ({ ...shown(study), ...BANDS.wide })),
    step('recording.cepstrogram', (study) => ({
      ...shown(study),
      rowsHz: Array.from({ length: 200 }, (_, row) => 460 - 2 * row),
    })),
    step('recording.fundamental', shown),
    step('recording.samples', ofStretch),
    step('recording.measure', ofRecording),
    step('recording.figure', ofStretch),
    step('recording.doubts', ofRecording),
  ),
  chapter(
    [ANALYSED],
    step('files.inspect', ({ audio }) => ({ file: audio })),
    step('files.track', ({ audio, path }) => ({ audio: [audio], out: path('tracked') })),
    step('files.resynthesise', ({ audio, recording, path }) => ({ audio, f0: path('tracked', `${recording}.f0.csv`) })),
  ),
  chapter(
    [ANALYSED],
    step('edit.correct', (study) => ({ ...study.stretch(), operation: 'octave-up' as const })),
    step('edit.pin', (study) => ({ ...ofRecording(study), time: study.stretch().start + 1, hz: 150 })),
    step('edit.draw', (study) => ({
      ...ofRecording(study),
      stroke: [0, 1].map((seconds) => ({ time: study.stretch().start + seconds, hz: 150 })),
    })),
    step('history.list', ofRecording),
    step('history.next'),
    step('edit.undo'),
    step('edit.redo'),
    step('edit.restore', (study) => ({ ...ofRecording(study), to: study.last('recording.get').lastEntry })),
  ),
  chapter(
    [ANALYSED],
    ...(['f0', 'pitchtier', 'textgrid', 'elan', 'xwaves', 'htk', 'csv', 'measures'] as const).map((what) =>
      step('project.export', ({ path }) => ({ what, out: path(what) }), what),
    ),
  ),
]

/** These make results stale or take recordings away, and so come after all others. */
export const LAST_CHAPTERS = [
  chapter(
    [ANALYSED],
    step('project.verify'),
    step('backup.make'),
    step('backup.list'),
    step('backup.restore', (study) => ({ backup: study.last('backup.list').backups[0].name })),
    step('project.pack', ({ path }) => ({ out: path('whole.zip') })),
    step('project.unpack', ({ path }) => ({ file: path('whole.zip'), out: path('unpacked') })),
  ),
  chapter(
    [ANALYSED],
    step('corpus.previewF0', async (study) => {
      rmSync(study.path('f0'), { recursive: true, force: true })
      await study.ask('project.export', { what: 'pitchtier', out: study.path('f0') })
      return f0Files(study)
    }),
    step('corpus.importF0', f0Files),
    step('corpus.dropF0'),
    step('corpus.retrain', async (study) => {
      const { recording, start, end } = study.stretch()
      await study.ask('edit.correct', { recording, start, end: start + 1, operation: 'mixed' })
      await study.ask('edit.correct', { recording, start: start + 1, end, operation: 'voiced' })
      return {}
    }),
    step('speaker.range', (study) => ({ ...firstSpeaker(study), floor: 70, ceiling: 400 })),
  ),
  chapter(
    [ANALYSED],
    step('audio.relink', ({ folder, path }) => {
      renameSync(folder, path('moved'))
      return { paths: [path('moved')] }
    }),
    step('audio.accept', ({ audio, recording, speakers, path }) => {
      // The file may be a link into the corpus that was given, which must not change.
      const moved = path('moved', speakers[0], parse(audio).base)
      copyFileSync(moved, path('changed'))
      appendFileSync(path('changed'), new Uint8Array(2))
      renameSync(path('changed'), moved)
      return { recordings: [recording] }
    }),
    step('speaker.tiers', ({ recording }) => ({ recordings: [recording], to: 'partner', tiers: ['word'] })),
    step('speaker.assign', async ({ speakers, ask }) => {
      const { recordings } = await ask('corpus.overview', {})
      const others = recordings.filter(({ speaker }) => ![speakers[0], 'partner'].includes(speaker))
      return { speaker: 'mixed', recordings: others.map(({ name }) => name) }
    }),
    step('corpus.previewRemoval', ({ speakers }) => ({ speaker: [speakers[0]] })),
    step('corpus.remove', ({ speakers }) => ({ speaker: [speakers[0]] })),
    step('speaker.splitVoices', { speaker: 'mixed' }),
  ),
]
