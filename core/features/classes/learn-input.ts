import { z } from 'zod'
import type { ContourWindow } from '../../methods/classes/corpus-units.ts'
import {
  CRITERIA,
  LINKAGES,
  METHODS,
  NORMALISATIONS,
  TWIN_TRAININGS,
  type LearningSettings,
} from '../../methods/classes/inventory.ts'
import { PRESET_NAMES, PRESETS, type Preset } from '../../methods/classes/presets.ts'
import { phrase } from '../../output/message.ts'
import { nameField, seedField } from '../../runtime/call.ts'
import { unitSelectionInput } from '../../runtime/selection/selection.ts'
import { unitPartField } from '../../runtime/selection/unit-parts.ts'

const count = z.int().min(1)
const share = z.number().min(0).max(0.49).optional().meta({ placeholder: 'share' })

export const newNameField = nameField.describe('name of the inventory; an unedited one of the same name is replaced')

/** Which stretch of each unit is classified. It goes with the classes wherever they are applied. */
export const contourFields = {
  unitPart: unitPartField,
  trimStart: share.describe('the share of that part which is left out at its start'),
  trimEnd: share.describe('the share which is left out at its end'),
  tailSeconds: z.number().min(0).max(2).optional().describe('how far the contour goes on after the part'),
}

export const levelWeightField = z.number().min(0).max(10).optional()

export const learnInput = unitSelectionInput.extend({
  name: newNameField,
  preset: z
    .enum(PRESET_NAMES)
    .default('shapes')
    .describe('general shapes, lexical tones or pitch accents; it sets whatever is not given'),
  method: z.enum(METHODS).optional().describe('how classes are found (default: sloped, or the preset’s)'),
  classes: count.max(1024).optional().describe('number of classes (default: the preset or the method chooses)'),
  split: z
    .union([count, z.literal('all')], phrase('give a number above zero, or all'))
    .optional()
    .describe('for split: how many classes are split at each step, or all (default: 1)'),
  criterion: z.enum(CRITERIA).optional().describe('for split: which classes are split first (default: cmse)'),
  twins: z
    .enum(TWIN_TRAININGS)
    .optional()
    .describe('for split: published trains a new class from its parent alone (default: restarted)'),
  linkage: z.enum(LINKAGES).default('ward').describe('for hierarchical: the distance between clusters'),
  levelWeight: levelWeightField.describe('for kmeans and hierarchical: how much height counts beside shape'),
  train: count.optional().describe('units to learn from (default: 8 in 11)'),
  validation: count.optional().describe('units on which the error is measured (default: 3 in 11)'),
  ...contourFields,
  leaveOutDoubtful: z.boolean().default(false).describe('leave out contours that are mostly unvoiced, or that jump'),
  normalise: z.enum(NORMALISATIONS).optional().describe('what is taken out of F0 (default: speaker, or none for one)'),
  seed: seedField,
})
export type LearnInput = z.output<typeof learnInput>

/** What was given, or else the preset's. A setting that only `split` has asks for that method. */
export function learningSettingsOf(input: LearnInput): LearningSettings {
  const preset = PRESETS[input.preset]
  const { classes = preset.classes, split = 1, criterion = 'cmse', twins, linkage, train, validation, seed } = input
  const method = input.method ?? ((input.split ?? input.criterion ?? twins) ? 'split' : preset.method)
  const hasLevelWeight = method === 'kmeans' || method === 'hierarchical'
  const levelWeight = hasLevelWeight ? (input.levelWeight ?? preset.levelWeight) : undefined
  return { method, classes, split, criterion, twins, linkage, levelWeight, train, validation, seed }
}

type ContourChoice = ContourWindow & Pick<Preset, 'unitPart'>

export function contourChoiceOf(given: ContourChoice, otherwise: ContourChoice = {}): ContourChoice {
  return {
    unitPart: given.unitPart ?? otherwise.unitPart,
    trimStart: given.trimStart ?? otherwise.trimStart,
    trimEnd: given.trimEnd ?? otherwise.trimEnd,
    tailSeconds: given.tailSeconds ?? otherwise.tailSeconds,
  }
}
