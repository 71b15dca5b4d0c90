import { z } from 'zod'
import { UsageError } from '../../errors.ts'
import { LONGEST_SHORT_NAME, COMPARING_DESIGNS, CONDITION_LIMITS } from '../../methods/listening/design.ts'
import { msg, phrase, type Message } from '../../output/message.ts'
import { nameField } from '../../runtime/call.ts'
import { unitSelectionInput } from '../../runtime/selection/selection.ts'
import { procedureInput } from './procedure-input.ts'

const codeField = z.string().min(1)
const countField = z
  .int(phrase('give a whole number'))
  .min(1, phrase('give 1 or more'))
  .max(500, phrase('give 500 or fewer'))
const lengthField = z
  .number(phrase('give a number of seconds'))
  .min(0.1, phrase('give 0.1 s or more'))
  .max(LONGEST_SHORT_NAME, phrase('give 60 s or less'))

export const buildInput = unitSelectionInput.extend({
  design: z
    .enum(COMPARING_DESIGNS)
    .describe('AB preference, XAB, a rating of similarity, or the best and worst of three'),
  conditions: z.array(codeField).describe('the sources to compare, by the codes that the command sounds lists'),
  called: z
    .array(z.string().trim().max(60, phrase('give 60 characters or fewer')))
    .default([])
    .describe('a short name for the results; repeat it for each condition in turn'),
  ...procedureInput.shape,
  reference: codeField.optional().describe('X, or what similarity is rated against (default: original)'),
  scale: z.array(nameField).default([]).describe('a point of the rating scale, lowest first; give 2 to 9'),
  repeats: z.enum(['swapped', 'none']).optional().describe('each trial again as B, A (default: swapped in AB only)'),
  unit: z.enum(['recording', 'phrase']).default('recording').describe('whole recordings, or speech between pauses'),
  tier: z.string().min(1).optional().describe('take the labelled intervals of this tier as the items instead'),
  items: countField.default(20).describe('how many items to draw'),
  perListener: countField.optional().describe('how many of them each listener hears (default: all)'),
  shortest: lengthField.default(1).meta({ placeholder: 'seconds' }).describe('least length of an item, in seconds'),
  longest: lengthField.default(12).meta({ placeholder: 'seconds' }).describe('greatest length of an item, in seconds'),
})

export type BuildInput = z.output<typeof buildInput>

/** What no single field can tell. */
export function refuseContradictions(input: BuildInput): void {
  const { design, conditions, called, scale } = input
  const names = called.filter(Boolean)
  const [least, most] = CONDITION_LIMITS[design]
  const problems: [boolean, Message][] = [
    [
      conditions.length < least || conditions.length > most,
      least === most ? msg('Give three conditions.') : msg('Give {least} to {most} conditions.', { least, most }),
    ],
    [new Set(conditions).size < conditions.length, msg('Two of the conditions are the same.')],
    [called.length > conditions.length, msg('There are more names than conditions.')],
    [new Set(names).size < names.length, msg('Two of the conditions have the same name.')],
    [design === 'ab' && input.reference !== undefined, msg('An AB test has no reference. XAB has one.')],
    [
      design === 'best-worst' && (input.reference !== undefined || input.repeats === 'swapped'),
      msg('Best and worst of three has neither a reference nor swapped repeats.'),
    ],
    [design !== 'similarity' && scale.length > 0, msg('Only a similarity rating has a scale.')],
    [scale.length === 1 || scale.length > 9, msg('A scale has 2 to 9 points.')],
    [
      input.tier === undefined && input.label.length > 0,
      msg('Items can be chosen by their label only from a tier. Name it.'),
    ],
    [input.shortest > input.longest, msg('The least length of an item is above the greatest.')],
    [(input.perListener ?? 0) > input.items, msg('A listener cannot hear more items than are drawn.')],
  ]
  const problem = problems.find(([applies]) => applies)
  if (problem) throw new UsageError(problem[1])
}
