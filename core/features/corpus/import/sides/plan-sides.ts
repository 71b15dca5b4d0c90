/** Divides the labels that are paired with a recording among its speakers' sides. */
import { userError } from '../../../../errors.ts'
import { freeName } from '../../../../methods/annotation/free-name.ts'
import { SPEAKER, TIER, USUAL_FORM } from '../../../../methods/turns/tier-forms.ts'
import { hasSpeech, isOfSpeech } from '../../../../methods/turns/speakers-by-name.ts'
import { msg } from '../../../../output/message.ts'
import { tellsTurns } from '../../../../project/dialogues/side-turns.ts'
import { namingOf, NEW_NAMING, sidesOf } from '../../../../project/dialogues/sides.ts'
import type { Project } from '../../../../project/project.ts'
import { readEnvelope, type Recording } from '../../../../project/recordings.ts'
import { tierHeadsOf } from '../../../../project/tiers.ts'
import { fold } from '../../../../runtime/files/pairing.ts'
import type { ExaminedAudio } from '../../tasks/examine-file.ts'
import type { ImportPlan, PlannedRecording, PlannedSide } from '../import-plan.ts'
import type { LabelSource } from '../label-sources.ts'
import { plannedFrom } from '../plan-recordings.ts'
import { isCalled, placeTiers, type KnownSide, type PlacedTier } from './place-tiers.ts'

export interface SideOptions {
  project?: Project
  projectUid?: string
  /** Each `SPEAKER=NAME`. */
  tierSpeakers: string[]
  speaker?: string
}

type Shares = [PlannedRecording, LabelSource[]][]

function choicesOf(given: string[]): Map<string, string | null> {
  return new Map(
    given.map((choice) => {
      const speaker = choice.slice(0, choice.indexOf('='))
      return [choice.slice(speaker.length + 1), speaker === 'none' ? null : speaker.trim().normalize('NFC')]
    }),
  )
}

export function refuseUnknownChoices(sources: LabelSource[], { tierSpeakers }: SideOptions): void {
  const names = new Set(sources.flatMap(({ tiers }) => tiers.map(({ name }) => name)))
  const tier = [...choicesOf(tierSpeakers).keys()].find((name) => !names.has(name))
  if (tier !== undefined)
    throw userError('No label file has a tier "{tier}". The tiers are: {names}.', { tier, names: [...names] })
}

/** The files as they would be if they held one side's tiers alone. */
function sourcesFor(placed: PlacedTier[], side: PlannedSide): LabelSource[] {
  return [...Map.groupBy(placed, ({ source }) => source)].map(([source, own]) => {
    const isNobodys = (it: PlacedTier): boolean => !it.side && !it.newcomer
    const taken = new Set(own.flatMap((it) => (isNobodys(it) ? [] : it.name)))
    const named = own.map((it) => (isNobodys(it) ? { ...it, name: freeName(it.name, (name) => taken.has(name)) } : it))
    for (const it of named)
      side.tiers.set(it.name, {
        form: it.form,
        nameInDialogue: it.tier.name,
        number: source.tiers.indexOf(it.tier) + 1,
        isNobodys: isNobodys(it),
      })
    const tiers = named.map(({ tier: { type, items }, name }) => ({ name, type, items }))
    const exportedTiers = named.flatMap(({ exported, name }) => (exported ? { ...exported, nameInFile: name } : []))
    const exported = source.exported && { ...source.exported, ...exportedTiers.at(0)?.side, tiers: exportedTiers }
    return { ...source, tiers, exported, speaker: undefined }
  })
}

function audioOf({ source, audioPath: path }: PlannedRecording, project?: Project): ExaminedAudio {
  if ('audio' in source) return source.audio
  const { audioHash: hash, sampleRate, samples, channel } = source.existing
  const envelope = readEnvelope(project as Project, source.existing)
  return { kind: 'audio', path, hash, sampleRate, samples, channel, channels: channel, envelope, warnings: [] }
}

function newSide(dialogue: PlannedRecording, own: PlacedTier[]): PlannedSide {
  const { speaker, isChosen } = own[0].newcomer as NonNullable<PlacedTier['newcomer']>
  const code = own.find(({ newcomer }) => newcomer?.code)?.newcomer?.code
  const form = own.find((it) => it.form.includes(SPEAKER) && it.form.includes(TIER))?.form ?? USUAL_FORM
  const stated = own.flatMap(({ tier }) => tier.speaker ?? [])
  return { dialogue, tiers: new Map(), newcomer: { speaker, isChosen, code: code ?? speaker, form, stated } }
}

/** Whether a recording of the project has labels whose speaker is not known, and so cannot become a side unasked. */
function isLabelledAsOne(project: Project, { id }: Recording, placed: PlacedTier[]): boolean {
  const isRepeated = (name: string): boolean => placed.some(({ tier, newcomer }) => newcomer && tier.name === name)
  return tierHeadsOf(project, id).some(
    (head) => head.computedFrom === null && (isRepeated(head.name) || (tellsTurns(head) && head.labelled > 0)),
  )
}

function noteTiers(plan: ImportPlan, placed: PlacedTier[], isDialogue: boolean): void {
  for (const { tier, side, newcomer } of placed) {
    const speaker = isDialogue ? (side?.speaker ?? newcomer?.speaker ?? null) : null
    if (tier.type === 'interval' || speaker) (plan.tierSpeakers ??= []).push({ tier: tier.name, speaker })
  }
}

/** Without the tiers that were exported from a side that has been removed since. */
function withoutRemoved(plan: ImportPlan, placed: PlacedTier[], projectUid?: string): PlacedTier[] {
  return placed.filter(({ source: { path, exported: file }, exported, side, tier }) => {
    if (side || !exported?.side || file?.project !== projectUid) return true
    const reason = msg('tier "{tier}" was exported from a speaker who is no longer in the recording', {
      tier: tier.name,
    })
    return void plan.warnings.push({ path, reason })
  })
}

/** @returns the recording with all the labels, unless it is a dialogue */
export function planSides(
  plan: ImportPlan,
  recording: PlannedRecording,
  sources: LabelSource[],
  options: SideOptions,
): Shares {
  const { project } = options
  const existing = 'existing' in recording.source ? recording.source.existing : undefined
  const sides = (project && existing?.dialogue ? sidesOf(project, existing) : []).map((side): KnownSide => ({
    ...side,
    naming: namingOf(project as Project, side.id) ?? NEW_NAMING,
  }))
  const fallback = sides.find((side) => options.speaker !== undefined && isCalled(side, options.speaker))
  const placing = { sides, fallback, choices: choicesOf(options.tierSpeakers), rest: recording.speaker }
  const all = [...Map.groupBy(sources, ({ path }) => path)].flatMap(([path, parts]) => {
    const { placed, doubtful: tiers } = placeTiers(parts, placing)
    const reason = msg(
      'the tiers {tiers} may be different speakers’, and are read as one’s; give them speakers if they are',
      { tiers },
    )
    if (tiers.length > 0 && sides.length === 0) plan.warnings.push({ path, reason })
    return placed
  })
  const placed = sides.length > 0 ? withoutRemoved(plan, all, options.projectUid) : all
  const newcomers = [
    ...Map.groupBy(
      placed.filter((it) => it.newcomer),
      (it) => fold(it.newcomer?.speaker ?? ''),
    ).values(),
  ]
  // Two label files may each give the one speaker another name.
  const isInOneFile = [...Map.groupBy(newcomers.flat(), ({ source }) => source.path).values()].some(
    (own) => new Set(own.map(({ newcomer }) => newcomer?.speaker)).size > 1,
  )
  const isSaid = newcomers.length > 1 && newcomers.every(([{ newcomer }]) => newcomer?.isChosen)
  const isDivided = isInOneFile || isSaid || (!existing && placed.some(({ exported }) => exported?.side))
  const isHeld = isDivided && sides.length === 0 && project && existing && isLabelledAsOne(project, existing, placed)
  if (isHeld) {
    const reason = msg(
      'has tiers of several speakers, but {recording} has labels as one speaker’s; give its tiers speakers to divide it',
      { recording: recording.name },
    )
    plan.warnings.push({ path: newcomers[0][0].source.path, reason })
  }
  const isDialogue = sides.length > 0 || (isDivided && !isHeld)
  noteTiers(plan, placed, isDialogue)
  if (!isDialogue) {
    const [only] = newcomers.length === 1 ? newcomers[0] : []
    if (only?.newcomer?.isChosen && !existing)
      Object.assign(recording, { speaker: only.newcomer.speaker, speakerChosen: true })
    return [[recording, sources]]
  }

  const ofNobody = placed.filter(({ side, newcomer }) => !side && !newcomer)
  for (const { source, tier } of ofNobody.filter((it) => hasSpeech(it.tier) && isOfSpeech(it.name))) {
    const reason = msg('tier "{tier}" is no one speaker’s, so it is kept without a role', { tier: tier.name })
    plan.warnings.push({ path: source.path, reason })
  }
  const groups = [
    ...sides.map((side) => ({
      planned: side.id === existing?.id ? recording : plannedFrom(side, recording.audioPath),
      side: { dialogue: recording, tiers: new Map() } satisfies PlannedSide,
      own: placed.filter((it) => it.side === side),
    })),
    ...newcomers.map((own, at) => {
      const another = { ...recording, source: { audio: audioOf(recording, project) }, labelFiles: [], tiers: [] }
      return { planned: at + sides.length === 0 ? recording : another, side: newSide(recording, own), own }
    }),
  ]
  return groups.flatMap(({ planned, side, own }, at): Shares => {
    Object.assign(planned, { side, speakerChosen: true })
    const kept = at === 0 ? placed.filter((it) => own.includes(it) || ofNobody.includes(it)) : own
    return kept.length > 0 ? [[planned, sourcesFor(kept, side)]] : []
  })
}
