/** Skeletons, inventories of classes and model sets. */
import { ANALYSED } from './corpus-steps.ts'
import { ACCENTED } from './label-steps.ts'
import { chapter, ofRecording, step } from './step.ts'

export const SKELETONS = chapter([ANALYSED], step('skeleton.fit'))
export const INVENTORY = chapter([ANALYSED], step('classes.learn', { name: 'shapes' }))
export const MODEL = chapter([ANALYSED], step('models.train', { name: 'phones', unit: 'phone' }, 'phones'))

const shapes = { name: 'shapes' }
const phones = { name: 'phones' }
const between = { from: 'speaker-0', to: 'speaker-1' }

export const MODEL_CHAPTERS = [
  SKELETONS,
  chapter(
    [SKELETONS],
    step('skeleton.get', (study) => ({ ...ofRecording(study), withErrors: false })),
    step('skeleton.table', ({ path }) => ({ out: path('skeleton-table') })),
    step('speaker.register', ({ speakers }) => ({ speaker: speakers[0] })),
    step('project.export', { what: 'skeleton' }, 'skeleton'),
  ),
  INVENTORY,
  chapter(
    [INVENTORY],
    step('classes.list'),
    step('classes.get', shapes),
    step('classes.runs', { names: ['shapes'], measure: 'cents' }),
    step('classes.typical', shapes),
    step('classes.members', (study) => ({ ...shapes, classId: study.last('classes.get').classes[0].id })),
    step('classes.contour', (study) => ({ ...study.stretch(), ...shapes })),
    step('classes.table', { ...shapes, against: 'speaker' }),
    step('classes.chart', { names: ['shapes'] }),
    step('classes.draw', shapes),
    step('classes.stability', shapes),
    step('labels.fromClasses', shapes),
    step('project.export', ({ path }) => ({ ...shapes, what: 'inventory', out: path('inventory') }), 'inventory'),
    step('classes.import', ({ path }) => ({ name: 'imported', file: path('inventory', 'inventory.json') })),
    step('classes.apply', { name: 'applied', from: 'shapes' }),
    step('classes.remove', { name: 'applied' }),
    step('classes.edit', (study) => ({
      ...shapes,
      operation: 'split' as const,
      targets: [study.last('classes.get').classes[0].id],
    })),
  ),
  chapter(
    [ANALYSED],
    // Phones, since two speakers of a small corpus may have too few syllables in common.
    ...[0, 1].map((index) =>
      step(
        'classes.learn',
        ({ speakers }) => ({ name: `speaker-${index}`, speaker: [speakers[index]], tier: 'phone' }),
        `phones of speaker ${index + 1}`,
      ),
    ),
    step('classes.map', between),
    step('classes.learnMapping', between),
  ),
  ...(['tones', 'accents'] as const).map((preset) =>
    chapter([ANALYSED], step('classes.learn', { name: preset, preset }, `--preset ${preset}`)),
  ),
  MODEL,
  chapter(
    [MODEL],
    step('models.readiness'),
    step('models.list'),
    step('models.compare'),
    step('models.phrases', phones),
    step('models.factors', phones),
    step('models.tree', phones),
    step('models.timing', phones),
    step('models.units', phones),
    step('models.parameters', (study) => ({ ...ofRecording(study), ...phones })),
    step('models.saveLikelihood', phones),
    step('models.likelihood', { steps: [] }),
    step('project.export', ({ path }) => ({ ...phones, what: 'model', out: path('model') }), 'model'),
    step('models.import', ({ path }) => ({ name: 'imported', file: path('model', 'model.json') })),
    step('models.apply', { name: 'applied', from: 'phones' }),
    step('models.remove', { name: 'applied' }),
    step(
      'models.train',
      ({ speakers }) => ({ name: 'adapted', adaptFrom: 'phones', speaker: [speakers[1]] }),
      '--adapt-from',
    ),
  ),
  chapter(
    [ACCENTED],
    step(
      'models.trainSeries',
      ({ project }) => ({ trainings: [{ project, name: 'units', unit: 'prosodic' as const, tier: 'accent' }] }),
      'prosodic units',
    ),
  ),
]
