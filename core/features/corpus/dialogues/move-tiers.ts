/** Gives some tiers of a recording to another speaker, whose side is made if need be. */
import type { EditableTier, LabelChange } from '../../../methods/annotation/edits/change.ts'
import { addTiers, changeTier, freeTierName, removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { roleByName } from '../../../methods/annotation/role-names.ts'
import { typeOfRole, type TierRole } from '../../../methods/annotation/tier.ts'
import { fullestTier, hasSpeech } from '../../../methods/turns/speakers-by-name.ts'
import { SPEAKER, TIER, withoutSpeaker } from '../../../methods/turns/tier-forms.ts'
import type { MeasuredChannel, SideEditor } from '../../../project/dialogues/edit-sides.ts'
import { tellsTurns } from '../../../project/dialogues/side-turns.ts'
import {
  dialogueOf,
  markOf,
  nameInDialogue,
  namingOf,
  NEW_NAMING,
  sidesOf,
  withTierForms,
  type SideNaming,
} from '../../../project/dialogues/sides.ts'
import type { Project } from '../../../project/project.ts'
import { getRecording, type Recording } from '../../../project/recordings.ts'
import { readTiers } from '../../../project/tiers.ts'
import { fold } from '../../../runtime/files/pairing.ts'

export interface TierMove {
  recordingId: number
  tierIds: number[]
  /** Where the two speakers turn out to have channels of their own, and one of those is not the recording's. */
  channels?: { other: MeasuredChannel; isOfMoved: boolean }
}

/** The roles that have become free go to the tiers that are named after them, and some tier must tell the turns. */
function filledRoles(tiers: EditableTier[], wanted: (role: TierRole) => boolean): LabelChange[] {
  const open = tiers.filter(({ role, apart, computedFrom }) => role === null && !apart && computedFrom === null)
  const roles = new Map<TierRole, EditableTier>()
  for (const tier of open) {
    const role = roleByName(tier.name)?.role
    const isFree = role && wanted(role) && !roles.has(role) && !tiers.some((it) => it.role === role)
    if (isFree && (typeOfRole(role) ?? tier.type) === tier.type) roles.set(role, tier)
  }
  const isTold = tiers.some(tellsTurns) || [...roles.keys()].some((role) => tellsTurns({ role, computedFrom: null }))
  const likeliest = isTold ? undefined : fullestTier(open.filter((tier) => !roleByName(tier.name)))
  if (likeliest) roles.set('turn', likeliest)
  return [...roles].flatMap(([role, tier]) => changeTier(tiers, tier, { role }))
}

/** The tiers as the speaker's side will have them, and its naming with their names in the files. */
function arriving(
  moved: EditableTier[],
  fullNames: string[],
  held: EditableTier[],
  { naming, speaker, dialogue }: { naming: SideNaming; speaker: string; dialogue: string },
): { tiers: EditableTier[]; naming: SideNaming } {
  const tiers: EditableTier[] = []
  const forms = moved.map((tier, at): [string, string] => {
    const split = withoutSpeaker(fullNames[at], (code) => fold(code) === fold(naming.code ?? speaker))
    const name = freeTierName([...held, ...tiers], split.code === undefined ? tier.name : split.tier)
    const isHeld = held.some(({ role, computedFrom }) => role === tier.role && computedFrom === null)
    tiers.push({ ...tier, name, role: isHeld ? null : tier.role })
    return [name, name === split.tier ? split.form : fullNames[at]]
  })
  const usual = held.length === 0 && forms.find(([, form]) => form.includes(SPEAKER) && form.includes(TIER))
  const marks = [...new Set([...naming.marks, markOf(dialogue, speaker)])]
  return { tiers, naming: withTierForms({ ...naming, marks, form: usual ? usual[1] : naming.form }, forms) }
}

export function moveTiers(
  project: Project,
  editor: SideEditor,
  { recordingId, tierIds, channels }: TierMove,
  speaker: string,
): void {
  const source = getRecording(project, recordingId)
  const all = readTiers(project, recordingId)
  const { moved = [], staying = [] } = Object.groupBy(all, ({ id }) => (tierIds.includes(id) ? 'moved' : 'staying'))
  const byHand = all.filter(({ computedFrom }) => computedFrom === null)
  const naming = namingOf(project, recordingId) ?? { ...NEW_NAMING, tierForms: byHand.map(({ name }) => [name, name]) }
  const fullNames = moved.map(({ name }) => nameInDialogue(naming, source.speaker, name))
  const left = { ...naming, tierForms: naming.tierForms.filter(([name]) => !moved.some((tier) => tier.name === name)) }
  const dialogue = source.dialogue ?? dialogueOf(project, source)
  const known = sidesOf(project, source).find((side) => side.speaker === speaker)

  const keepsSpeech = staying.some(
    (tier) => tier.computedFrom === null && hasSpeech(tier) && roleByName(tier.name)?.role !== 'misc',
  )
  if (!known && !keepsSpeech && moved.some(hasSpeech)) {
    // All its speech is that speaker's, so the side itself is.
    const renamed = arriving(moved, fullNames, staying, { naming: { ...left, code: undefined }, speaker, dialogue })
    editor.set(recordingId, source.dialogue === null ? null : renamed.naming, speaker)
    if (source.dialogue !== null)
      editor.change(
        recordingId,
        moved.flatMap((tier, at) => changeTier(all, tier, { name: renamed.tiers[at].name })),
      )
    return
  }

  const held = known ? readTiers(project, known.id) : []
  const target = arriving(moved, fullNames, held, {
    naming: (known && namingOf(project, known.id)) ?? NEW_NAMING,
    speaker,
    dialogue,
  })
  const first = editor.set(recordingId, left)
  const side: Recording = known
    ? editor.set(known.id, target.naming)
    : editor.add(first, speaker, target.naming, channels?.other)
  if (!known && channels?.isOfMoved === false) editor.exchangeChannels(first, side)
  const outdone = held.filter(({ role, computedFrom }) => computedFrom !== null && moved.some((it) => it.role === role))
  editor.change(recordingId, moved.flatMap(removeTier))
  editor.change(side.id, [
    ...outdone.flatMap(removeTier),
    ...addTiers(
      held.filter((it) => !outdone.includes(it)),
      target.tiers,
      source.seconds,
    ),
  ])
  editor.change(
    recordingId,
    filledRoles(readTiers(project, recordingId), (role) => moved.some((it) => it.role === role)),
  )
  editor.change(
    side.id,
    filledRoles(readTiers(project, side.id), () => true),
  )
}
