/** Decides for each tier of a label file which side of a dialogue it goes to, and under what name. */
import { relative, sep } from 'node:path'
import type { ExportedTier } from '../../../../formats/label-manifest.ts'
import type { ReadTier } from '../../../../formats/label-syntax.ts'
import { speakerInForm, USUAL_FORM, withoutSpeaker } from '../../../../methods/turns/tier-forms.ts'
import { tierSpeakers, type SpokenTier, type TierSpeaker } from '../../../../methods/turns/tier-speakers.ts'
import { markOf, type SideNaming } from '../../../../project/dialogues/sides.ts'
import type { Recording } from '../../../../project/recordings.ts'
import { fold } from '../../../../runtime/files/pairing.ts'
import type { LabelSource } from '../label-sources.ts'
import { tiersOf } from '../plan-tiers.ts'

export interface KnownSide extends Recording {
  naming: SideNaming
}

export interface PlacedTier {
  source: LabelSource
  tier: ReadTier
  exported?: ExportedTier
  /** In the project, and the form of that in the dialogue's files. */
  name: string
  form: string
  /** A side that the project has, or else a speaker whom it lacks. With neither, the tier is nobody's. */
  side?: KnownSide
  newcomer?: Pick<TierSpeaker, 'speaker' | 'code'> & { isChosen: boolean }
}

export interface Placing {
  sides: KnownSide[]
  /** By a tier's name in its file. Null for nobody. */
  choices: Map<string, string | null>
  /** The speaker that the recording would have if it were no dialogue. */
  rest: string
  /** Who has the tiers that name nobody. */
  fallback?: KnownSide
}

export function isCalled({ speaker, dialogue, naming }: KnownSide, name: string): boolean {
  return (
    [speaker, naming.code].some((it) => it && fold(it) === fold(name)) ||
    naming.marks.includes(markOf(dialogue ?? '', name))
  )
}

/** The side that has had a tier of this name, or whose speaker the name or the file gives. */
function knownPlace(
  { name, speaker, chosen }: SpokenTier,
  owner: TierSpeaker | undefined,
  sides: KnownSide[],
): Pick<PlacedTier, 'side' | 'name' | 'form'> | undefined {
  const earlier = sides.flatMap((side) =>
    side.naming.tierForms.flatMap(([tier, form]) => {
      const code = speakerInForm(form, tier, name)
      return code === '' || (code && isCalled(side, code)) ? { side, name: tier, form } : []
    }),
  )
  const given = chosen ?? speaker ?? owner?.speaker
  const called = sides.find((side) => given !== undefined && isCalled(side, given))
  if (earlier.length > 0) return earlier.find(({ side }) => side === called) ?? earlier[0]
  if (chosen === null) return undefined
  for (const side of called ? [called] : chosen === undefined && speaker === undefined ? sides : []) {
    const { tier, form, code } = withoutSpeaker(name, (it) => isCalled(side, it))
    if (code !== undefined) return { side, name: tier, form }
  }
  return called && { side: called, name: owner?.tier ?? name, form: owner?.form ?? USUAL_FORM }
}

/** A manifest tells its sides apart without naming them, so their names are sought in the files and their folders. */
function exportedSpeaker(
  { path, exported }: LabelSource,
  tier: ReadTier,
  owner: TierSpeaker | undefined,
  number: number,
): string {
  const folders = exported ? relative(exported.folder, path).split(sep).slice(0, -1) : []
  return tier.speaker ?? owner?.code ?? folders.at(0) ?? `Speaker ${number}`
}

/** @param sources the parts of one file */
export function placeTiers(
  sources: LabelSource[],
  { sides, choices, rest, fallback }: Placing,
): { placed: PlacedTier[]; doubtful: string[] } {
  const found = sources.flatMap((source) =>
    tiersOf(source).map(({ exported }, at) => ({ source, tier: source.tiers[at], exported })),
  )
  const spoken = found.map(({ tier, exported }): SpokenTier => ({
    ...tier,
    chosen: exported?.side ? undefined : choices.get(tier.name),
  }))
  const exportedSides = [...new Set(found.flatMap(({ exported }) => exported?.side?.recording ?? []))]
  const stated =
    exportedSides.length === 0
      ? spoken
      : spoken.map((tier, at) => ({ ...tier, speaker: found[at].exported?.side?.recording }))
  const { owners, doubtful } = tierSpeakers(stated, rest)
  const ofSide = (uid: string): number[] =>
    [...found.keys()].filter((at) => found[at].exported?.side?.recording === uid)

  const placed = found.map((it, at): PlacedTier => {
    const { source, tier, exported } = it
    let owner = owners[at]
    const uid = exported?.side?.recording ?? exportedSides.find((side) => side === owner?.speaker)
    if (uid !== undefined) {
      const own = ofSide(uid)
      const coded = own.map((place) => owners[place]).find((other) => other?.code)
      const speaker = exportedSpeaker(source, found[own[0]].tier, coded, exportedSides.indexOf(uid) + 1)
      const name = exported?.name ?? owner?.tier ?? tier.name
      const form =
        exportedSides.length === 1 && tier.name === name ? USUAL_FORM : owner?.tier === name ? owner.form : tier.name
      const side = sides.find((known) => known.uid === uid)
      if (side) return { ...it, side, name, form }
      owner = { speaker, code: coded?.code, tier: name, form }
    }
    const known = knownPlace(spoken[at], owner, sides)
    if (known) return { ...it, ...known, name: exported?.side ? exported.name : known.name }
    if (!owner)
      return {
        ...it,
        name: exported?.name ?? tier.name,
        ...(fallback ? { side: fallback, form: fallback.naming.form } : { form: tier.name }),
      }
    const isChosen = choices.size > 0 && [...choices.values(), rest].includes(owner.speaker)
    return {
      ...it,
      name: owner.tier,
      form: owner.form,
      newcomer: { speaker: owner.speaker, code: owner.code, isChosen },
    }
  })
  return { placed, doubtful }
}
