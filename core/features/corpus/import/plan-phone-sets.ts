import {
  choosePhoneSets,
  pooledLabels,
  type PhoneFile,
} from '../../../methods/annotation/syllables/choose-phone-sets.ts'
import { unknownPhones, type PhoneSet } from '../../../methods/annotation/syllables/phone-set.ts'
import { mayBePause } from '../../../methods/annotation/syllables/pauses.ts'
import { countsOf } from '../../../methods/numerics/counts.ts'
import { msg } from '../../../output/message.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'

const UNKNOWN_PHONES_SHOWN = 12
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u
const NO_SET = msg('no phone set fits its labels, so syllables come from the signal; choose a phone set')

interface PlannedPhones extends PhoneFile {
  recording: PlannedRecording
  path: string
}

function phonesOf(recording: PlannedRecording): PlannedPhones | [] {
  const phones = recording.tiers.find(({ role }) => role === 'phone')
  if (!phones) return []
  const texts = recording.tiers.filter(({ role }) => role === 'word' || role === 'phrase' || role === 'mora')
  return {
    recording,
    path: phones.file.path,
    labels: countsOf(phones.items.map(({ text }) => text)),
    isJapanese: texts.some(({ items }) => items.some(({ text }) => KANA.test(text))),
  }
}

/** One warning for all that a set lacks, at the first file that has any of it. */
function warnOfUnknownPhones(plan: ImportPlan, files: PlannedPhones[], set: PhoneSet): void {
  const unknown = unknownPhones(pooledLabels(files).keys(), set)
  const first = files.find(({ labels }) => labels.has(unknown[0]))
  if (!first) return
  const labels = unknown.slice(0, UNKNOWN_PHONES_SHOWN).join(' ') + (unknown.length > UNKNOWN_PHONES_SHOWN ? ' …' : '')
  const values = { name: set.name, speaker: first.recording.speaker, labels }
  const reason = msg('the phone set {name} lacks these labels of speaker {speaker}: {labels}', values)
  plan.warnings.push({ path: first.path, reason })
}

/** A phone set for each recording with phones: `chosen`, or the one that its labels fit. */
export function planPhoneSets(plan: ImportPlan, sets: PhoneSet[], chosen?: PhoneSet): void {
  for (const files of Map.groupBy(plan.recordings.flatMap(phonesOf), ({ recording }) => recording.speaker).values()) {
    const found = chosen ? [] : choosePhoneSets(files, sets)
    files.forEach(({ recording }, index) => (recording.phoneSet = chosen ?? found[index]))
    for (const [set, alike] of Map.groupBy(files, ({ recording }) => recording.phoneSet)) {
      if (set) warnOfUnknownPhones(plan, alike, set)
      else
        for (const { path, labels } of alike)
          if (![...labels.keys()].every(mayBePause)) plan.warnings.push({ path, reason: NO_SET })
    }
  }
}
