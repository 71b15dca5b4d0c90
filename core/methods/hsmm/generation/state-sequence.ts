import { frameSpan } from '../../pitch/track.ts'
import type { Hsmms, Leaf, StreamModel } from '../model-set.ts'
import { leafFinder } from '../trees/find-leaves.ts'
import type { ContextUnit } from '../units.ts'
import { stateDurations } from './state-durations.ts'

export interface PlacedState {
  first: number
  /** May be zero. */
  frames: number
  isPause: boolean
  leafIn(stream: StreamModel): Leaf
}

export function framesOf(states: readonly PlacedState[]): number {
  return states.reduce((total, { frames }) => total + frames, 0)
}

/** 1 in the frames that lie outside pauses. */
export function speechFrames(states: readonly PlacedState[]): Uint8Array {
  const isSpeech = new Uint8Array(framesOf(states))
  for (const { first, frames, isPause } of states) isSpeech.fill(isPause ? 0 : 1, first, first + frames)
  return isSpeech
}

/** The states of all the units in turn, filling `frames` from the first to the last. */
export function stateSequence(model: Hsmms, units: readonly ContextUnit[], frames: number): PlacedState[] {
  let reached = 0
  return units.flatMap(({ end, label, kind }, index) => {
    const leafOf = leafFinder(model.questions, label)
    const pastLast = index === units.length - 1 ? frames : Math.max(reached, frameSpan(0, end, frames)[1])
    return stateDurations(leafOf(model.durations), pastLast - reached).map((duration, state) => ({
      first: (reached += duration) - duration,
      frames: duration,
      isPause: kind === 'pause',
      leafIn: ({ trees }: StreamModel) => leafOf(trees[state]),
    }))
  })
}
