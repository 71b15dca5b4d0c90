/**
 * A tier of the program's becomes a person's with its first edit, and follows the phones no more. But phones go on being
 * corrected and aligned, so whatever an edit can say through them is said there.
 */
import { settingsOf, type ItemsChange, type LabelChange } from '../../../methods/annotation/edits/change.ts'
import { relabel } from '../../../methods/annotation/edits/item-edits.ts'
import { writtenTone } from '../../../methods/annotation/syllables/written-tone.ts'
import { phonesOfPinyin } from '../../../methods/pronunciation/pinyin.ts'
import { isComputedUnits, syllableSourceOf } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readItems, headsInUse, type TierHead } from '../../../project/tiers.ts'

/** In place of a fingerprint, and equal to none, so that the tier is made again. */
const CARRIED_ALONG = 'carried along'

const isMove = ({ before, after }: ItemsChange): boolean =>
  before.length === after.length && before.every(({ text }, i) => text === after[i].text)

/** A syllable that is retyped in numbered pinyin, as changes to its initial and final. None if it is anything else. */
function respelling(project: Project, phones: TierHead, { before, after }: ItemsChange): ItemsChange[] {
  if (before.length !== 1 || after.length !== 1) return []
  const [[old], [typed]] = [before, after]
  if (old.start !== typed.start || old.end !== typed.end || !writtenTone(old) || !writtenTone(typed)) return []
  const items = readItems(project, phones.id, old.start, old.end).filter(({ start }) => start < old.end)
  const labels = phonesOfPinyin(typed.text) ?? []
  const isSpeltAlike = items.map(({ text }) => text).join('') === old.text && labels.join('') === typed.text
  if (!isSpeltAlike || labels.length !== items.length) return []
  return labels.flatMap((label, i) => (label === items[i].text ? [] : relabel({ ...phones, items }, i, label)))
}

export interface DividedEdit {
  own: LabelChange[]
  /** The program's to make. They stand until the tiers are made again, which in a long recording is left to the analysis. */
  carried: LabelChange[]
}

/** Parts from an edit those of its changes to computed syllables and moras that only go along with other tiers. */
export function throughPhones(project: Project, recording: Recording, edit: LabelChange[]): DividedEdit {
  const tiers = headsInUse(project, recording.id)
  const followers = tiers.filter(isComputedUnits)
  const changes = edit.filter((it) => it.kind === 'items')
  const isFollowing = ({ tierId }: ItemsChange): boolean => followers.some(({ id }) => id === tierId)
  if (changes.length < edit.length || !changes.some(isFollowing)) return { own: edit, carried: [] }
  const source = syllableSourceOf({ recording, tiers })
  const phones = source?.kind === 'phones' ? source.phones : undefined
  const respelt = phones && edit.length === 1 ? respelling(project, phones, changes[0]) : []
  // The boundary that was taken hold of comes first. Without phones, a syllable's own is a person's correction.
  const isLed = changes.some((it, i) => isMove(it) && (it.tierId === phones?.id || (i === 0 && !isFollowing(it))))
  const carried = changes.filter((it) => isFollowing(it) && (respelt.length > 0 || (isLed && isMove(it))))
  const marks = followers
    .filter(({ id, computedFrom }) => computedFrom !== CARRIED_ALONG && carried.some(({ tierId }) => tierId === id))
    .map((head): LabelChange => {
      const before = settingsOf(head)
      return { kind: 'tier', tierId: head.id, before, after: { ...before, computedFrom: CARRIED_ALONG } }
    })
  return { own: [...changes.filter((it) => !carried.includes(it)), ...respelt], carried: [...marks, ...carried] }
}
