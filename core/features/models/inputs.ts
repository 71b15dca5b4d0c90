import { z } from 'zod'
import { TREE_STREAMS } from '../../methods/hsmm/describe/descriptions.ts'
import { FACTOR_KEYS } from '../../methods/hsmm/describe/factors.ts'
import { STATES, VOICING_MODELS } from '../../methods/hsmm/model-set.ts'
import { DEFAULT_SETTINGS, GENERATION_MODES, TIMINGS, UNVOICED_SOURCES } from '../../methods/hsmm/training.ts'
import { UNIT_KINDS } from '../../methods/hsmm/units.ts'
import { phrase } from '../../output/message.ts'
import { nameField, outField, pathField, projectField, seedField } from '../../runtime/call.ts'
import { figuresField } from '../../runtime/figures-field.ts'
import { recordingField } from '../../runtime/recording-input.ts'
import { selectionInput } from '../../runtime/selection/selection.ts'
import { tablesField } from '../../runtime/tables-field.ts'

const newSetInput = selectionInput.extend({
  name: nameField.describe('name of the model set; one of the same name is replaced'),
})

export const modelSetInput = z.object({
  project: projectField,
  name: nameField.optional().describe('the model set (default: the newest)'),
})

const tierField = nameField
  .optional()
  .describe(
    'the point tier with the tones, or "skeleton" for peaks and valleys (default: the tone tier; for prosodic units without one, the skeleton)',
  )

export const readinessInput = selectionInput.extend({ tier: tierField })

export const trainInput = newSetInput
  .extend({
    unit: z
      .enum(UNIT_KINDS)
      .optional()
      .describe('what one model spans: the stretch between two tones, a phone or a syllable'),
    tier: tierField,
    adaptFrom: nameField
      .optional()
      .describe('adapt this model set to the chosen speaker; its units, tier, voicing model and trees are kept'),
    voicing: z
      .enum(VOICING_MODELS)
      .default(DEFAULT_SETTINGS.voicing)
      .describe('multi-space or globally tied distribution'),
    unvoiced: z
      .enum(UNVOICED_SOURCES)
      .default(DEFAULT_SETTINGS.unvoiced)
      .describe('for gtd: where F0 in unvoiced frames comes from'),
    folds: z
      .int()
      .min(2, phrase('give 2 or more'))
      .max(100)
      .optional()
      .describe('also cross-validate, in this many folds'),
    spectrum: z.boolean().default(false).describe('with phone units: also model the spectrum, to make a whole voice'),
    mdlFactor: z
      .number()
      .min(0)
      .max(1000)
      .default(DEFAULT_SETTINGS.mdlFactor)
      .describe('a greater factor gives smaller trees'),
    minimumCount: z
      .int()
      .min(1)
      .optional()
      .describe(
        'fewest units in a leaf of an F0 tree (default: 50; with a tier or syllables, 1 % of the units, from 10 to 50)',
      ),
    iterations: z.int().min(1).max(100).default(DEFAULT_SETTINGS.iterations).describe('re-estimations at each stage'),
    generation: z
      .enum(GENERATION_MODES)
      .default(DEFAULT_SETTINGS.generation)
      .describe('one contour throughout, or one for each voiced run'),
    questions: pathField
      .optional()
      .meta({ placeholder: 'file' })
      .describe('an HTS .hed file, in place of the generated questions'),
    seed: seedField,
  })
  .refine(({ unit, adaptFrom }) => unit !== undefined || adaptFrom !== undefined, {
    path: ['unit'],
    message: phrase('give prosodic, phone or syllable, or adapt a set with --adapt-from'),
  })
  .refine(({ adaptFrom, spectrum, questions }) => adaptFrom === undefined || (!spectrum && questions === undefined), {
    path: ['adaptFrom'],
    message: phrase(
      'only F0 and durations are adapted, in the trees as they stand, so leave out --spectrum and --questions',
    ),
  })
  .refine(({ unit, spectrum }) => !spectrum || unit === 'phone', {
    path: ['spectrum'],
    message: phrase(
      'a whole voice needs phone units, since prosodic units do not know the phones. Train it with --unit phone, and give it a prosodic set’s F0 with speak --f0-from',
    ),
  })

export const applyInput = newSetInput
  .extend({ from: nameField.describe('the model set whose parameters are used') })
  .refine(({ from, name }) => from !== name, phrase('the new model set needs a name of its own'))

export const importInput = newSetInput.extend({ file: pathField.describe('an exported model.json') })

export const compareInput = z.object({
  project: projectField,
  names: z.array(nameField).default([]).describe('model sets (default: all)'),
  out: outField.optional().describe('a folder for model-sets.csv, and each set’s training as CSV, SVG and PNG'),
})

export const phrasesInput = modelSetInput.extend({
  timing: z.enum(TIMINGS).default('annotated').describe('where the tones are: as labelled, or as predicted'),
  offset: z.int().min(0).default(0).describe('phrases to pass over'),
  limit: z.int().min(0).max(200).default(20).describe('phrases to list'),
  figures: figuresField,
  out: outField.optional().describe('a folder for all phrases as CSV, and each listed one’s F0 as SVG and PNG'),
})

export const unitsInput = modelSetInput.extend({
  figures: figuresField,
  out: outField.optional().describe('a folder for the units as CSV, and their shapes as SVG and PNG'),
})

export const factorsInput = modelSetInput.extend({
  factor: z.enum(FACTOR_KEYS).optional().describe('the factor whose values are drawn (default: the weightiest)'),
  figures: figuresField,
  out: outField.optional().describe('a folder for the ranking and the contours as CSV, SVG and PNG'),
})

export const treeInput = modelSetInput.extend({
  stream: z.enum(TREE_STREAMS).default('f0').describe('what the tree predicts'),
  state: z.int().min(1).max(STATES).default(3).describe('the state, from 1 to 5; durations have one tree for all'),
  tables: tablesField,
  out: outField.optional().describe('a folder for the tree as CSV'),
})

export const parametersInput = modelSetInput.extend({ recording: recordingField })
