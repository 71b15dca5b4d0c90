/** The core's texts in Japanese. They are model-translated, and no native reader has checked them. */
import type { Catalogue } from '../template.ts'
import { AUDIO_FILES } from './audio-files.ts'
import { CLASSES } from './classes.ts'
import { CORPUS } from './corpus.ts'
import { HISTORY } from './history.ts'
import { JOINTS } from './joints.ts'
import { LABEL_FILES } from './label-files.ts'
import { LABELLING } from './labelling.ts'
import { MODELS } from './models.ts'
import { PRAAT_FILES } from './praat-files.ts'
import { QUESTIONS } from './questions.ts'
import { SAFETY } from './safety.ts'
import { SKELETONS } from './skeletons.ts'
import { SOUNDS } from './sounds.ts'
import { SYSTEM } from './system.ts'
import { TIMING } from './timing.ts'
import { UNIT_CLASSES } from './unit-classes.ts'
import { UNITS } from './units.ts'
import { VOCABULARIES } from './vocabularies.ts'

export const JAPANESE: Catalogue = {
  ...AUDIO_FILES,
  ...CLASSES,
  ...CORPUS,
  ...HISTORY,
  ...JOINTS,
  ...LABEL_FILES,
  ...LABELLING,
  ...MODELS,
  ...PRAAT_FILES,
  ...QUESTIONS,
  ...SAFETY,
  ...SKELETONS,
  ...SOUNDS,
  ...SYSTEM,
  ...TIMING,
  ...UNIT_CLASSES,
  ...UNITS,
  ...VOCABULARIES,
}
