import { correctedTrack, type Correction } from '../pitch/corrections.ts'
import { LOWEST_DB } from '../pitch/levels.ts'
import { bridged } from '../pitch/smooth-contour.ts'
import { frameSpan, SILENCE, UNVOICED, type Track } from '../pitch/track.ts'
import { soloTime, type Turns } from './turns.ts'
import type { Span } from './time-sets.ts'

function framesIn(set: Span[], frames: number): Uint8Array {
  const isIn = new Uint8Array(frames)
  for (const { start, end } of set) isIn.fill(1, ...frameSpan(start, end, frames))
  return isIn
}

/**
 * One speaker's share of a channel's track: silence outside their turns. In an overlap the tracker may have followed
 * either voice, so there is no F0 there but what a person has given.
 */
export function ownTrack(track: Track, turns: Turns, corrections: readonly Correction[]): Track {
  const frames = track.f0Hz.length
  const [isOwn, isSolo] = [framesIn(turns.own, frames), framesIn(soloTime(turns), frames)]
  const [voiced, classes] = [track.voiced.slice(), track.classes.slice()]
  const [voicing, intensityDb] = [track.voicing.slice(), track.intensityDb.slice()]
  for (let frame = 0; frame < frames; frame++) {
    if (isSolo[frame]) continue
    voiced[frame] = voicing[frame] = 0
    classes[frame] = isOwn[frame] ? UNVOICED : SILENCE
    intensityDb[frame] = LOWEST_DB
  }
  return correctedTrack(
    { f0Hz: bridged(track.f0Hz, voiced, track.f0Hz[0]), voiced, classes, voicing, intensityDb },
    corrections.filter(({ frame }) => isOwn[frame]),
  )
}
