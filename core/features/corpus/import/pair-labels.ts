/** Decides which recording each label file is of: by its manifest where it has one, and otherwise by names and folders. */
import { msg } from '../../../output/message.ts'
import { withoutLaterSides } from '../../../project/dialogues/sides.ts'
import type { Recording } from '../../../project/recordings.ts'
import { fold, pairByStem, stemKey, type AudioHome, type Pairing } from '../../../runtime/files/pairing.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import type { LabelSource } from './label-sources.ts'
import { plannedFrom } from './plan-recordings.ts'

/** Audio in another format may differ in length by its padding. */
const SAME_LENGTH_SECONDS = 0.1

export interface PairingOptions {
  projectUid?: string
  speakers: { uid: string; name: string }[]
  /** Audio that the labels may be of, and that the import cannot use. */
  strangers: AudioHome[]
  /** Narrow the project's recordings, where the user has named them. */
  speaker?: string
  channel?: number
}

export interface LabelPairing {
  /** In the order of the plan's recordings, and then of the project's. */
  pairs: [PlannedRecording, LabelSource[]][]
  unpaired: Pairing<LabelSource>['unpaired']
}

/** A path for each recording, for pairing. The channels of one file differ in a suffix after its extension. */
function keysOf(recordings: PlannedRecording[]): Map<string, PlannedRecording> {
  const keyed = new Map<string, PlannedRecording>()
  for (const recording of recordings) {
    let key = recording.audioPath
    while (keyed.has(key)) key += '+'
    keyed.set(key, recording)
  }
  return keyed
}

function soundOf({ source }: PlannedRecording): { uid?: string; hash: string; channel?: number } {
  return 'existing' in source ? { ...source.existing, hash: source.existing.audioHash } : source.audio
}

/** Pairs with the audio of this import or, where that has none of their stem, with the project's. */
export function pairLabels(
  plan: ImportPlan,
  sources: LabelSource[],
  known: Recording[],
  options: PairingOptions,
): LabelPairing {
  const given = new Set(plan.recordings.map((recording) => soundOf(recording).uid))
  const stemsGiven = new Set(plan.recordings.map(({ audioPath }) => stemKey(audioPath)))
  const firstSides = withoutLaterSides(known)
  const firstOf = new Map(firstSides.map(({ dialogue, uid }) => [dialogue, uid]))
  const firstSideOf = new Map(known.flatMap(({ dialogue, uid }) => (dialogue ? [[uid, firstOf.get(dialogue)]] : [])))
  const elsewhere = firstSides.filter(({ uid }) => !given.has(uid)).map((it) => plannedFrom(it))
  const candidates = keysOf([...plan.recordings, ...elsewhere])
  const keys = [...candidates.keys()]
  const of = (key: string): PlannedRecording => candidates.get(key) as PlannedRecording
  const byUid = Map.groupBy(keys, (key) => soundOf(of(key)).uid)
  const byHash = Map.groupBy(keys, (key) => soundOf(of(key)).hash)

  const inPlan = new Set(plan.recordings)
  const sidesByFirst = Map.groupBy(known, ({ uid }): string | undefined => firstSideOf.get(uid) ?? uid)
  const isNamed = options.speaker !== undefined && known.some(({ speaker }) => speaker === options.speaker)
  function stemsOf(key: string): string[] {
    const recording = of(key)
    const stems = [stemKey(key), fold(recording.name)]
    if (inPlan.has(recording)) return stems
    const sides = sidesByFirst.get(soundOf(recording).uid) ?? []
    const isChosen =
      (!isNamed || sides.some(({ speaker }) => speaker === options.speaker)) &&
      sides.some(({ channel }) => channel === (options.channel ?? channel))
    return isChosen ? stems.filter((stem) => !stemsGiven.has(stem)) : []
  }

  const speakerUids = new Map(options.speakers.map(({ uid, name }) => [name, uid]))
  /** Two speakers may have copies of one sound. */
  const isOthersCopy = ({ speaker }: PlannedRecording, uid: string): boolean =>
    options.speakers.some((it) => it.uid === uid) && (speakerUids.get(speaker) ?? uid) !== uid

  const refused: LabelPairing['unpaired'] = []
  const wanted = sources.flatMap((source): LabelSource[] => {
    const { exported, path } = source
    if (!exported) return [source]
    const sameSound = byHash.get(exported.audio)?.filter((key) => {
      const { channel, uid } = soundOf(of(key))
      // New audio gets its channel once it has its labels.
      const isOnChannel = channel === exported.channel || (uid === undefined && options.channel === undefined)
      return isOnChannel && !isOthersCopy(of(key), exported.speaker)
    })
    const uids = [exported.recording, ...exported.tiers.flatMap(({ side }) => side?.recording ?? [])]
    const among = uids.map((uid) => byUid.get(firstSideOf.get(uid) ?? uid)).find(Boolean) ?? sameSound
    if (among?.length) return [{ ...source, among }]
    if (exported.project !== options.projectUid) return [source]
    refused.push({ path, label: source, reason: msg('was exported from a recording that is no longer in the project') })
    return []
  })

  const speakerOf = new Map(keys.map((key) => [key, of(key).speaker]))
  const { labelsOf, unpaired } = pairByStem(keys, wanted, {
    speakerOf,
    stemsOf,
    strangers: isNamed ? undefined : options.strangers,
  })
  const pairs = [...candidates].map(([key, recording]): LabelPairing['pairs'][number] => {
    const fitting = (labelsOf.get(key) ?? []).filter((label) => {
      const { exported, among, path } = label
      if (!exported || among || Math.abs(exported.seconds - recording.seconds) <= SAME_LENGTH_SECONDS) return true
      return void refused.push({
        path,
        label,
        reason: msg('was exported from other audio than {audio}', { audio: recording.audioPath }),
      })
    })
    return [recording, fitting]
  })
  return { pairs: pairs.filter(([, labels]) => labels.length > 0), unpaired: [...unpaired, ...refused] }
}
