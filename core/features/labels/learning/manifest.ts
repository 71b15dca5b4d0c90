import { withCommand } from '../../../runtime/feature.ts'
import { learningStatus, listChoices, relearn } from './labelling-calls.ts'
import { describeLabeller, reportSecondLook } from './reports.ts'
import { secondLook } from './second-look.ts'
import { exportLabeller, importLabeller, removeLabeller } from './transfer-calls.ts'

export const LEARNING_CALLS = {
  'labels.secondLook': withCommand(secondLook, 'second-look', ['project', 'tier'], reportSecondLook),
  'labeller.import': withCommand(importLabeller, 'import-labeller', ['project', 'file'], ({ learnt }) => ({
    lines: [describeLabeller(learnt), `To use it, run draft with --learn ${learnt.tier}.`],
  })),
  'labeller.remove': withCommand(removeLabeller, 'remove-labeller', ['project', 'tier'], ({ tier }) => ({
    lines: [`Removed the drafter of "${tier}".`],
  })),
  'labeller.status': learningStatus,
  'labeller.choices': listChoices,
  'labels.relearn': relearn,
}

export const LEARNING_EXPORTS = { labeller: exportLabeller }
