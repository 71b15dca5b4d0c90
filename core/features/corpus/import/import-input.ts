import { z } from 'zod'
import { TIER_ROLES } from '../../../methods/annotation/tier.ts'
import { phrase } from '../../../output/message.ts'
import { channelField, encodingField, nameField, pathField, projectField } from '../../../runtime/call.ts'
import { labellerField } from '../../../runtime/labeller.ts'

const ROLE_CHOICE = new RegExp(`^(${TIER_ROLES.join('|')}|none)=`)

export const importInput = z.object({
  project: projectField,
  paths: z.array(pathField).default([]).describe('audio and label files, or folders of them'),
  corpus: nameField.optional().describe('name of the corpus (default: the folder’s)'),
  speaker: nameField
    .optional()
    .describe('name of the speaker (default: the part of the path that tells the voices apart)'),
  names: z
    .string()
    .max(500)
    .optional()
    .meta({ placeholder: 'pattern' })
    .describe(
      'speaker and attributes from the end of each path, as in {speaker}_{condition}_{item} or {speaker}/{task}/*',
    ),
  metadata: z
    .array(pathField)
    .optional()
    .meta({ placeholder: 'file' })
    .describe('a CSV, TSV or .xlsx table of attributes, with a row for each speaker or recording; may be repeated'),
  phones: pathField.optional().meta({ placeholder: 'set' }).describe('a phone set’s name or file (default: guessed)'),
  tier: z
    .array(
      z
        .string()
        .regex(
          ROLE_CHOICE,
          phrase(
            'write ROLE=NAME, where ROLE is one of phone, mora, syllable, word, phrase, turn, tone, break, prominence, misc, none',
          ),
        ),
    )
    .default([])
    .meta({ placeholder: 'role=name' })
    .describe(
      `ROLE=NAME, or ROLE=POSITION from 1, gives a tier its role: ${TIER_ROLES.join(', ')} or none (default: guessed)`,
    ),
  tierSpeaker: z
    .array(z.string().regex(/^[^=]{0,199}[^=\s]\s*=/, phrase('write SPEAKER=NAME, or none=NAME')))
    .optional()
    .meta({ placeholder: 'speaker=name' })
    .describe('SPEAKER=NAME gives a tier its speaker, and none=NAME gives it none (default: by its name and its file)'),
  channel: channelField.describe('the channel to use, from 1 (default: the one that is loud under the labels)'),
  encoding: encodingField,
  fileEncoding: z
    .array(z.string().regex(/.=[^=]+$/s, phrase('write FILE=ENCODING')))
    .optional()
    .meta({ placeholder: 'file=name' })
    .describe('FILE=ENCODING gives the encoding of one label file'),
  refresh: z.boolean().optional().describe('bring the tiers of known recordings up to date with their label files'),
  edits: z
    .enum(['keep', 'replace'])
    .optional()
    .describe('what a refresh does with tiers that were edited in the project as well'),
  replaceTyped: z
    .boolean()
    .optional()
    .describe('let paths and tables replace the attributes and speakers that were typed in the project'),
  owner: nameField
    .optional()
    .describe('the labels are this second labeller’s (default: the folder’s name, where tier names repeat)'),
  preview: z.boolean().optional().describe('show what would change, and write nothing'),
  labeller: labellerField.optional(),
})

export type ImportInput = z.output<typeof importInput>
