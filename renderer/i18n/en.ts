import { actions } from '../shell/actions/words.en.ts'
import { aligning } from '../features/align/words.en.ts'
import { classes } from '../features/classes/words.en.ts'
import { continuum } from '../features/stimuli/continuum/words.en.ts'
import { corpus } from '../features/corpus/words.en.ts'
import { drawer } from '../features/labels/words.en.ts'
import { hearing } from '../features/voice/words.en.ts'
import { label } from '../editor/words.en.ts'
import { learning } from '../features/labels/learning/words.en.ts'
import { listen } from '../features/listening/words.en.ts'
import { measures } from '../features/measures/words.en.ts'
import { models } from '../features/models/words.en.ts'
import { safety } from '../features/backup/words.en.ts'
import { shell } from '../shell/words.en.ts'
import { unitSelection } from '../features/stimuli/selection/words.en.ts'
import { skeletons } from '../features/skeleton/words.en.ts'
import { team } from '../features/team/words.en.ts'

export const en = {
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
