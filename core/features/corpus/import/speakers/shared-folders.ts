/** Where the folder names the speaker, the voices that the project has may still know better. */
import { dirname } from 'node:path'
import { least } from 'd3-array'
import { areOneVoice, FOLDER, groupsBy } from '../../../../methods/speakers/choose-reading.ts'
import { LEAST_GAP_SEMITONES } from '../../../../methods/speakers/two-voices.ts'
import { voicesOf } from '../../../../methods/speakers/voice-distance.ts'
import { semitonesOf } from '../../../../methods/speakers/voice-print.ts'
import type { FileHearer } from './hear-files.ts'
import type { LaidOut } from './layouts.ts'

/** "S1" of one corpus is not "S1" of another, unless they have one voice, as in TASK/SPEAKER imported task by task. */
export async function joinNamesakes(files: LaidOut[], hear: FileHearer): Promise<void> {
  for (const namesakes of groupsBy(files, [FOLDER])) {
    const { fresh = [], known = [] } = Object.groupBy(namesakes, ({ member }) => (member.planned ? 'fresh' : 'known'))
    const speakers = Map.groupBy(known, ({ member }) => member.speaker)
    if (fresh.length === 0 || fresh.some(({ member }) => speakers.has(member.planned?.speaker ?? ''))) continue
    for (const [speaker, own] of speakers) {
      const { planned = [], held = [] } = Object.groupBy(await hear([...fresh, ...own]), ({ member }) =>
        member.planned ? 'planned' : 'held',
      )
      if (!areOneVoice(planned, held)) continue
      for (const { member } of fresh) Object.assign(member.planned ?? {}, { speaker })
      break
    }
  }
}

/**
 * A folder whose recordings the project gives to a low and a high voice, as after a split, goes on being divided so.
 * @returns how many new recordings went to a speaker by their voice
 */
export async function divideSharedFolders(files: LaidOut[], hear: FileHearer): Promise<number> {
  let divided = 0
  for (const folder of Map.groupBy(files, ({ member }) => dirname(member.audioPath)).values()) {
    const { fresh = [], known = [] } = Object.groupBy(folder, ({ member }) => (member.planned ? 'fresh' : 'known'))
    if (fresh.length === 0 || new Set(known.map(({ member }) => member.speaker)).size !== 2) continue
    const speakers = [...Map.groupBy(await hear(known), ({ member }) => member.speaker)]
    const centres = voicesOf(speakers.map(([, own]) => own.map(({ print }) => print))).map(({ semitones }) => semitones)
    if (!(Math.abs(centres[0] - centres[1]) >= LEAST_GAP_SEMITONES)) continue
    for (const { member, print } of await hear(fresh, 'all')) {
      const nearest = least([0, 1], (voice) => Math.abs(centres[voice] - semitonesOf(print.f0Hz))) ?? 0
      if (member.planned) member.planned.speaker = speakers[nearest][0]
      divided++
    }
  }
  return divided
}
