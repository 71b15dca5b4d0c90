/** Finds the speakers of a file's tiers in their names: `Guest - words`, `ph@AB`, `A_words`, `Speaker 1`. */
import { roleByName } from '../annotation/role-names.ts'
import { spokenItems } from '../annotation/syllables/pauses.ts'
import type { Tier } from '../annotation/tier.ts'
import { isKindOfLabel, isNamedAsSpeaker, isNumberedSpeaker, looksLikeName } from './speaker-codes.ts'
import { SPEAKER, splitsOf, TIER, USUAL_FORM, type NameSplit } from './tier-forms.ts'
import { labelledTime, secondsIn } from './time-sets.ts'
import { alternateTooFast, coincide, isUnlikeTalk, saysTheSame } from './turn-taking.ts'
import { SPEECH_ROLES } from './turns.ts'

/** The forms in which aligners and ELAN's templates name speakers. */
const FORMS_OF_SPEAKERS = [USUAL_FORM, `${TIER}@${SPEAKER}`]
const TRANSCRIPT = /^(?:tx|txt|text|ref|v|trs|trans|transcri\p{L}+|orth\p{L}*|speech|spch|talk|書き起こし|転記)$/iu

/** For each tier, how its name divides, if it does. */
export type NameReading = (NameSplit | undefined)[]

export const hasSpeech = ({ type, items }: Tier): boolean => type === 'interval' && spokenItems(items).length > 0

export function isOfSpeech(name: string): boolean {
  const role = roleByName(name)?.role
  return role ? SPEECH_ROLES.includes(role) : TRANSCRIPT.test(name)
}

/** As `Speaker` and `1`, or `words_labeller` and `2`, where the number is only the end of the code. */
function cutsCode({ code, tier, form }: NameSplit): boolean {
  const whole = `${tier.match(/\p{L}+$/u)?.[0]} ${code.match(/^[\p{L}\d]+/u)?.[0]}`
  return form.startsWith(TIER) && (isNamedAsSpeaker(whole) || isKindOfLabel(whole))
}

/** One for each form in which two names differ only by their codes. Other names with those codes then follow. */
export function nameReadings(names: string[]): NameReading[] {
  const splits = names.map((name) =>
    splitsOf(name)
      .filter((split) => !cutsCode(split))
      .sort((a, b) => b.tier.length - a.tier.length),
  )
  const forms = Map.groupBy(splits.flat(), ({ form }) => form)
  return [...forms].flatMap(([form, ofForm]) => {
    if (form === SPEAKER) return []
    const namesakes = Map.groupBy(ofForm, ({ tier }) => tier)
    const isShared = (split: NameSplit): boolean =>
      split.form === form && (namesakes.get(split.tier) ?? []).some(({ code }) => code !== split.code)
    const shared = splits.map((own) => own.find(isShared))
    const codes = new Set(shared.flatMap((split) => split?.code ?? []))
    const following = (own: NameSplit[]): NameSplit | undefined =>
      own.find((it) => it.form === form && codes.has(it.code)) ?? own.find((it) => codes.has(it.code))
    return codes.size > 1 ? [shared.map((split, at) => split ?? following(splits[at]))] : []
  })
}

function holdsSentences({ items }: Tier): boolean {
  const labels = spokenItems(items)
  return labels.filter(({ text }) => /\S\s+\S|\p{Lo}{4}/u.test(text)).length >= labels.length / 2
}

/** `MOT` is the mother, though it is French for a word too. */
const namesRole = (code: string): boolean => roleByName(code) !== undefined && !isNamedAsSpeaker(code)

/** Tiers that are named by their speakers alone. */
function bareReading(tiers: Tier[]): NameReading {
  const open = tiers.filter((tier) => hasSpeech(tier) && !namesRole(tier.name) && !isKindOfLabel(tier.name))
  const named = (name: string): Tier[] => open.filter((tier) => tier.name === name)
  const hasUnits = tiers.some((tier) => hasSpeech(tier) && isOfSpeech(tier.name))
  const isLettered = named('A').length > 0 && named('B').length > 0
  const isPerson = (tier: Tier): boolean =>
    !hasUnits && ((isLettered && /^[A-F]$/.test(tier.name)) || isNumberedSpeaker(tier.name) || holdsSentences(tier))
  const codes = new Set(open.filter((tier) => isNamedAsSpeaker(tier.name) || isPerson(tier)).map(({ name }) => name))
  return tiers.map(({ name }) => splitsOf(name).findLast(({ code }) => codes.has(code)))
}

/** The tier that best tells when a speaker talks. */
export function fullestTier<Named extends Tier>(tiers: Named[]): Named | undefined {
  const weighed = tiers.filter(hasSpeech).map((tier) => ({ tier, seconds: secondsIn(labelledTime(tier.items)) }))
  const rank = (tier: Tier): number => (isOfSpeech(tier.name) ? 2 : Number(holdsSentences(tier)))
  return weighed.sort((a, b) => rank(b.tier) - rank(a.tier) || b.seconds - a.seconds).at(0)?.tier
}

function verdictOn(tiers: Tier[], reading: NameReading): 'speakers' | 'doubtful' | undefined {
  const coded = tiers.flatMap((tier, at) => (reading[at] ? { ...tier, ...reading[at], name: reading[at].tier } : []))
  const fullest = [...Map.groupBy(coded, ({ code }) => code).values()].flatMap((own) => fullestTier(own) ?? [])
  const codes = fullest.map(({ code }) => code)
  if (codes.length < 2 || codes.some(isKindOfLabel)) return undefined
  const isPlain = codes.some(isNamedAsSpeaker)
  const isBare = fullest.every(({ form }) => form === SPEAKER)
  const isSpeech = fullest.every(({ name }) => isOfSpeech(name))
  if (!isSpeech && codes.some(namesRole)) return undefined
  if (!isSpeech && !isPlain && !fullest.every((tier) => tier.form.includes('@') || holdsSentences(tier)))
    return undefined

  const isSameSpeech = (a: Tier, b: Tier): boolean =>
    saysTheSame(a.items, b.items) || (!isPlain && coincide(a.items, b.items))
  if (fullest.some((a, at) => fullest.slice(0, at).some((b) => isSameSpeech(a, b)))) return undefined
  if (!isPlain && alternateTooFast(fullest.map(({ items }) => items))) return undefined

  // Where one tier holds everybody's words, dividing the rest would leave the speakers without any.
  const common = tiers.filter((tier, at) => !reading[at] && hasSpeech(tier) && isOfSpeech(tier.name))
  if (isBare ? common.length > 0 : !isPlain && common.some(({ name }) => coded.some((it) => it.name === name)))
    return codes.some((code) => /\D/.test(code)) ? 'doubtful' : undefined
  const hasSeveralTiers = codes.every((code) => coded.filter((it) => it.code === code).length > 1)
  const isUsual = fullest.every(({ form }) => FORMS_OF_SPEAKERS.includes(form))
  const isSeries =
    codes.every(isNumberedSpeaker) || ['A', 'B'].every((it) => codes.some((code) => code.toUpperCase() === it))
  if (isPlain || isUsual || hasSeveralTiers || isSeries) return 'speakers'
  // Word1 and Word2 are more often two words of a sentence than two people's.
  const areNames = fullest.every((it) => (/^\d+$/.test(it.code) ? holdsSentences(it) : looksLikeName(it.code)))
  return areNames && !isUnlikeTalk(fullest.map(({ items }) => items)) ? 'speakers' : 'doubtful'
}

/** For each tier its speaker, if the names and the labels' times show two or more. `doubtful` names those that may be. */
export function speakersByName(tiers: Tier[]): { speakers: (string | undefined)[]; doubtful: string[] } {
  const size = (reading: NameReading): number => reading.filter(Boolean).length
  const readings = [
    ...nameReadings(tiers.map(({ name }) => name)).sort((a, b) => size(b) - size(a)),
    bareReading(tiers),
  ]
  let doubtful: string[] = []
  for (const reading of readings) {
    const verdict = verdictOn(tiers, reading)
    if (verdict === 'speakers') return { speakers: reading.map((split) => split?.code), doubtful: [] }
    if (verdict && doubtful.length === 0) doubtful = tiers.flatMap(({ name }, at) => (reading[at] ? name : []))
  }
  return { speakers: tiers.map(() => undefined), doubtful }
}
