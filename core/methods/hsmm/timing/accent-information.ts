/** A recording's accent phrases and fillers, as its labels give them. Tones supply types, and never a time. */
import { asPoints, labelledPoints } from '../../annotation/as-points.ts'
import { derivationSources, pausesIn } from '../../annotation/derived-tiers.ts'
import { intervalIndexAt } from '../../annotation/find-items.ts'
import { mayBePause } from '../../annotation/syllables/pauses.ts'
import type { Item, TierRole } from '../../annotation/tier.ts'
import { planOf } from '../../annotation/xjtobi/draft/draft-labels.ts'
import { plainMora, spanOf, type Mora } from '../../annotation/xjtobi/draft/mora.ts'
import { morasFromContexts } from '../../annotation/xjtobi/draft/moras-from-contexts.ts'
import { morasFromWords } from '../../annotation/xjtobi/draft/moras-from-words.ts'
import { planFromBreaks, type Plan } from '../../annotation/xjtobi/draft/plan-phrases.ts'
import { phrasingOf, type ToneGroup } from '../../annotation/xjtobi/phrasing.ts'
import { centredIn, spanAt, type Span } from '../../annotation/xjtobi/spans.ts'
import type { MovementTone } from '../../annotation/xjtobi/tones.ts'
import type { RecordingLabels } from '../units.ts'

export interface AccentPhrase {
  /** At least one. */
  moras: (Mora & { startsVoiceless: boolean; endsVoiceless: boolean })[]
  movement: MovementTone | undefined
  /** The labelled tones that are centred in it. */
  groups: ToneGroup[]
}

export interface Filler extends Span {
  tone: 'FL' | 'FH'
}

/** In the symbols of CSJ and of HTS, where a capital vowel is a devoiced one. */
const VOICELESS_PHONE = /^(?:[kstchfFpQAIUEO]|<cl>,[kstcpQ])/
/** A mora's first and last phone are looked for this far inside it. */
const INSET_SECONDS = 0.005

function isVoicelessAt(phones: Item[], time: number): boolean {
  const index = intervalIndexAt(phones, time)
  // A closure has the voicing of its stop.
  return VOICELESS_PHONE.test(phones[phones[index]?.text === '<cl>' ? index + 1 : index]?.text ?? '')
}

/** The last resort, for labels that mark no accent: a mora is accented if an A lies in it. */
function planFromAccentTones(moras: Mora[], breaks: Item[], accents: Span[]): Plan | undefined {
  if (moras.length === 0 || breaks.length === 0) return undefined
  const marked = moras.map((mora) => ({ ...mora, accented: centredIn(accents, mora).length > 0 }))
  return planFromBreaks(marked, breaks)
}

function planFor({ tiers }: RecordingLabels, groups: ToneGroup[]): { plan?: Plan; phones: Item[] } {
  const [phones, moras, words, phrases] = (['phone', 'mora', 'word', 'phrase'] satisfies TierRole[]).map(
    (wanted) => tiers.find(({ role }) => role === wanted)?.items ?? [],
  )
  const breaks = labelledPoints(tiers.find(({ role }) => role === 'break'))
  const plan = planOf({ phones, moras, words, phrases }, breaks)
  const marksAccents = plan?.phrases.some((phrase) => phrase.moras.some(({ accented }) => accented))
  if (marksAccents || groups.length === 0 || morasFromContexts(phones).length > 0) return { plan, phones }

  const spelt = morasFromWords(words, moras, phones)
  const listed = moras.filter(({ text }) => !mayBePause(text)).map(plainMora)
  const accents = groups.flatMap(({ tones }) =>
    tones.filter(({ base }) => base === 'A').map(({ time }) => spanAt(time)),
  )
  return { plan: planFromAccentTones(spelt.length > 0 ? spelt : listed, breaks, accents), phones }
}

/** Undefined unless there are HTS Japanese labels, a tier of accent phrases, or moras and a break tier. Both lists are in time order. */
export function accentInformation(labels: RecordingLabels): { phrases: AccentPhrase[]; fillers: Filler[] } | undefined {
  const { tones, speech } = derivationSources(labels.tiers)
  const phrasing = phrasingOf(asPoints(tones), pausesIn(speech?.items))
  const toneGroups = phrasing.groups.filter(({ kind }) => kind !== 'filler')
  const { plan, phones } = planFor(labels, toneGroups)
  if (!plan) return undefined
  const fillerTones = phrasing.fillers.map(({ time, base }) => ({ ...spanAt(time), base }))
  const fillerToneIn = (span: Span): Filler['tone'] | undefined =>
    centredIn(fillerTones, span).at(0)?.base as Filler['tone'] | undefined

  const fillers = plan.fillers.map((span): Filler => ({ ...span, tone: fillerToneIn(span) ?? 'FL' }))
  const phrases: AccentPhrase[] = []
  for (const { moras, movement } of plan.phrases) {
    const span = spanOf(moras)
    const groups = centredIn(toneGroups, span)
    // HTS labels give a filler as a phrase like any other.
    const tone = groups.length === 0 && centredIn(plan.fillers, span).length === 0 && fillerToneIn(span)
    if (tone) {
      fillers.push({ ...span, tone })
      continue
    }
    const ending = groups.findLast(({ hasEnd }) => hasEnd)
    const rises = movement === 'present' || (movement !== 'absent' && moras.at(-1)?.endsPhrase === 'question')
    phrases.push({
      moras: moras.map((mora) => ({
        ...mora,
        startsVoiceless: isVoicelessAt(phones, mora.start + INSET_SECONDS),
        endsVoiceless: isVoicelessAt(phones, mora.end - INSET_SECONDS),
      })),
      movement: ending ? ending.movement : rises ? 'H%' : undefined,
      groups,
    })
  }
  return { phrases, fillers: fillers.sort((a, b) => a.start - b.start) }
}
