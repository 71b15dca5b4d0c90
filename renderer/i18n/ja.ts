/** Model-translated from the English; no native reader has checked it. */
import type { en } from './en.ts'
import { actions } from '../shell/actions/words.ja.ts'
import { aligning } from '../features/align/words.ja.ts'
import { classes } from '../features/classes/words.ja.ts'
import { continuum } from '../features/stimuli/continuum/words.ja.ts'
import { corpus } from '../features/corpus/words.ja.ts'
import { drawer } from '../features/labels/words.ja.ts'
import { hearing } from '../features/voice/words.ja.ts'
import { label } from '../editor/words.ja.ts'
import { learning } from '../features/labels/learning/words.ja.ts'
import { listen } from '../features/listening/words.ja.ts'
import { measures } from '../features/measures/words.ja.ts'
import { models } from '../features/models/words.ja.ts'
import { safety } from '../features/backup/words.ja.ts'
import { shell } from '../shell/words.ja.ts'
import { unitSelection } from '../features/stimuli/selection/words.ja.ts'
import { skeletons } from '../features/skeleton/words.ja.ts'
import { team } from '../features/team/words.ja.ts'

export const ja: typeof en = {
  actions,
  aligning,
  classes,
  continuum,
  corpus,
  drawer,
  hearing,
  label,
  learning,
  listen,
  measures,
  models,
  safety,
  shell,
  skeletons,
  unitSelection,
  team,
}
