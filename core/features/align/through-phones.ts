/**
 * A tier of the program's becomes a person's with its first edit, and follows the phones no more. But the aligner goes on
 * moving phones, so whatever an edit can say through them is said there.
 */
import type { ItemsChange, LabelChange } from '../../methods/annotation/edits/change.ts'
import { relabel } from '../../methods/annotation/edits/item-edits.ts'
import { writtenTone } from '../../methods/annotation/syllables/written-tone.ts'
import { phonesOfPinyin } from '../../methods/pronunciation/pinyin.ts'
import type { Project } from '../../project/project.ts'
import { readItems, tierHeadsOf, type TierHead } from '../../project/tiers.ts'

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

/** The edit, without those of its changes to computed syllables and moras that will follow from the phones. */
export function throughPhones(project: Project, recordingId: number, edit: LabelChange[]): LabelChange[] {
  const heads = tierHeadsOf(project, recordingId)
  const phones = heads.find(({ role }) => role === 'phone')
  if (!phones) return edit
  const movesPhones = edit.some((it) => it.kind === 'items' && it.tierId === phones.id && isMove(it))
  const followers = heads.filter(
    ({ role, computedFrom }) => computedFrom !== null && (role === 'syllable' || role === 'mora'),
  )
  return edit.flatMap((change): LabelChange[] => {
    if (change.kind !== 'items' || !followers.some(({ id }) => id === change.tierId)) return [change]
    if (movesPhones && isMove(change)) return []
    const respelt = edit.length === 1 ? respelling(project, phones, change) : []
    return respelt.length > 0 ? respelt : [change]
  })
}
