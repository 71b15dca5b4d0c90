/** Model-translated from the English; no native reader has checked it. */
import type { en } from '../en/index.ts'
import { actions } from './actions.ts'
import { classes } from './classes.ts'
import { corpus } from './corpus.ts'
import { drawer } from './drawer.ts'
import { hearing } from './hearing.ts'
import { label } from './label.ts'
import { listen } from './listen.ts'
import { models } from './models.ts'
import { safety } from './safety.ts'
import { shell } from './shell.ts'
import { skeletons } from './skeletons.ts'

export const ja: typeof en = {
  actions,
  classes,
  corpus,
  drawer,
  hearing,
  label,
  listen,
  models,
  safety,
  shell,
  skeletons,
}
