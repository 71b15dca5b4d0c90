/** A tier's name in a dialogue's file tells its speaker too. A form is such a name with places to fill in. */
export const [SPEAKER, TIER] = ['{speaker}', '{tier}']
export const USUAL_FORM = `${SPEAKER} - ${TIER}`

const PLACES = /(\{speaker\}|\{tier\})/

export function filledForm(form: string, speaker: string, tier: string): string {
  return form
    .split(PLACES)
    .map((part) => (part === SPEAKER ? speaker : part === TIER ? tier : part))
    .join('')
}

/** What stands for the speaker, if `name` is that tier in that form. It is empty for a form that names nobody. */
export function speakerInForm(form: string, tier: string, name: string): string | undefined {
  const [before, after] = filledForm(form, '\0', tier).split('\0')
  if (after === undefined) return name === before ? '' : undefined
  const fits = name.length > before.length + after.length && name.startsWith(before) && name.endsWith(after)
  return fits ? name.slice(before.length, name.length - after.length) : undefined
}

/** One way to read a name as that of a speaker's tier. */
export interface NameSplit {
  code: string
  tier: string
  form: string
}

/** In the project, for a tier that its file names by the speaker alone. */
const UNNAMED_TIER = 'text'
const SEPARATOR = /\s*[-–—_@:./|]\s*|\s+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}{3})(?=\d+$)/gu
const BRACKETED = /^(.+?)(\s*[([])([^()[\]]+)([)\]])$/

export function splitsOf(name: string): NameSplit[] {
  const [, head, opening, inner, closing] = BRACKETED.exec(name) ?? []
  const parts = [...name.matchAll(SEPARATOR)].map(({ index, 0: between }) => [
    ...[name.slice(0, index), between, name.slice(index + between.length), ''],
  ])
  return [
    ...(head ? [[head, opening, inner, closing], ...parts.filter(([, , last]) => !/^[([]/.test(last))] : parts)
      .filter(([first, , last]) => first !== '' && last !== '')
      .flatMap(([first, between, last, end]) => [
        { code: first, tier: last, form: SPEAKER + between + TIER + end },
        { code: last, tier: first, form: TIER + between + SPEAKER + end },
      ]),
    { code: name, tier: UNNAMED_TIER, form: SPEAKER },
  ]
}

/** The name without a speaker's part, where it has theirs, and otherwise as it is. */
export function withoutSpeaker(
  name: string,
  isTheirs: (code: string) => boolean,
): Partial<NameSplit> & Omit<NameSplit, 'code'> {
  return splitsOf(name).find(({ code }) => isTheirs(code)) ?? { tier: name, form: name }
}
