import type { Recording } from '../../project/recordings.ts'

const soundOf = ({ audioHash, channel }: Recording): string => `${audioHash} ${channel}`

/**
 * Ours by theirs. Names play no part. A recording that one side imported again is known by its sound, provided that no
 * other has that sound, as the sides of a dialogue may.
 */
export function matchRecordings(ours: Recording[], theirs: Recording[]): Map<Recording, Recording> {
  const byUid = new Map(ours.map((recording) => [recording.uid, recording]))
  const [ownSounds, theirSounds] = [ours, theirs].map((all) => Map.groupBy(all, soundOf))
  const theirUids = new Set(theirs.map(({ uid }) => uid))
  function bySound(recording: Recording): Recording | undefined {
    const [own = [], others = []] = [ownSounds, theirSounds].map((sounds) => sounds.get(soundOf(recording)))
    const isSole = own.length === 1 && others.length === 1 && !theirUids.has(own[0].uid)
    return isSole && own[0].dialogue === null && recording.dialogue === null ? own[0] : undefined
  }
  return new Map(
    theirs.flatMap((recording) => {
      const match = byUid.get(recording.uid) ?? bySound(recording)
      return match ? [[recording, match]] : []
    }),
  )
}
