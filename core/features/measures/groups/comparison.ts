/** What the figures of a comparison of groups share. */
import type { Span } from '../../../methods/annotation/xjtobi/spans.ts'
import { mixesAccent } from '../../../methods/annotation/tone-kinds.ts'
import type { UnitPart } from '../../../methods/annotation/unit-parts.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { msg, type Message, type Text } from '../../../output/message.ts'
import { FLAG_NAMES } from '../tables.ts'
import { isUnchecked, type Row, type Token } from '../units/token.ts'
import type { Factor } from './factors.ts'

export const MOST_PANELS = 12
/** Of the tokens that lie farthest from their groups. */
export const MOST_LISTED = 40

export interface Comparison {
  rows: readonly Row[]
  by: Factor
  panels: Factor
  keepsFlagged: boolean
}

/** What a click on a line or a point plays. */
export interface Pick extends Span {
  recordingId: number
  recording: string
  tierId: number
  label: string
  group: string
  flag?: Message
  /** It stands for its group's mean, to which it lies nearest. */
  isTypical?: boolean
}

export function pickOf({ token, recording }: Row, group: string, { start, end }: Span = token): Pick {
  const { tierId, label, pitch } = token
  const flag = pitch.flag && FLAG_NAMES[pitch.flag]
  return { recordingId: recording.id, recording: recording.name, tierId, start, end, label, group, flag }
}

const PART_NAMES: Record<UnitPart, Message> = {
  whole: msg('the whole unit'),
  rhyme: msg('the rhyme'),
  vowel: msg('the vowel'),
  voiced: msg('the voiced part'),
  'voiced-rhyme': msg('the voiced rhyme'),
}

export const headingOf = (what: Text, { by, panels }: Comparison): Text => {
  const factors = [by.title, panels.title].filter((title) => title !== undefined)
  return factors.length > 0 ? msg('{what} by {factors}', { what, factors }) : what
}

interface Circumstances {
  /** What the means and their intervals are. */
  method: Message
  used: number
  leftOut: number
  /** A group has several speakers, and their values depend on the height of their voices. */
  poolsVoices: boolean
  /** What is drawn is taken on a part of each unit. */
  isOfPart: boolean
  shown: { kept: string[]; all: number }[]
}

/** The program's syllables are no drafts themselves, but are no surer than the phones that they come from. */
const isCutByDrafts = ({ origin, drafts, source }: Token): boolean =>
  origin === 'draft' ||
  (origin === 'computed' && source.tiers.some(({ name, role }) => role === 'phone' && drafts.includes(name)))

/** All that a reader needs to judge the figure, so that it holds in a paper as it does in the window. */
export function notesOf({ rows, by, panels }: Comparison, it: Circumstances): Text[] {
  const drafted = rows.filter(
    (row) => isUnchecked(row.token) && (isCutByDrafts(row.token) || by.isDrafted?.(row) || panels.isDrafted?.(row)),
  ).length
  const mixed = rows.filter((row) => [by, panels].some((it) => it.isOfTones && mixesAccent(it.of(row)))).length
  const parts = [...new Set(rows.map(({ token }) => token.part))].flatMap((part) => (part ? PART_NAMES[part] : []))
  const count = new Set(rows.map(({ voice }) => voice)).size
  const notes = [
    msg('{n} tokens of {count} speaker. | {n} tokens of {count} speakers.', { n: printed(it.used), count }),
    it.leftOut > 0 && msg('Left out as flagged or unmeasured: {n}.', { n: printed(it.leftOut) }),
    it.isOfPart && parts.length > 0 && msg('Measured on {parts}.', { parts }),
  ].filter((note) => note !== false)
  return [
    notes.reduce((first, second) => msg('{first} {second}', { first, second })),
    it.method,
    it.poolsVoices && msg('This scale mixes the heights of the voices into the means and their intervals.'),
    drafted > 0 &&
      msg('{n} of the {all} chosen tokens have drafted labels that nobody has checked.', {
        n: printed(drafted),
        all: printed(rows.length),
      }),
    mixed > 0 &&
      msg(
        '{n} of the {all} chosen tokens bear other tones beside a pitch accent, and are not in that accent’s group.',
        {
          n: printed(mixed),
          all: printed(rows.length),
        },
      ),
    ...it.shown.map(
      ({ kept, all }) =>
        kept.length < all && msg('The {shown} largest of {n} groups.', { shown: kept.length, n: printed(all) }),
    ),
  ].filter((note) => note !== false)
}
