import { chooseCandidates } from '../../models/f0-observations.ts'
import { gatherStatistics } from '../../models/hsmm/expectation.ts'
import type { Contour } from '../../models/training.ts'
import { growTree } from '../../models/trees/grow-tree.ts'
import { candidatesOf } from '../../pitch/candidates.ts'
import type { PitchRange } from '../../pitch/track.ts'
import { withSignal, type AudioReference } from './audio-reference.ts'
import { CANDIDATES } from './pitch-tasks.ts'

/** GTD's observations for unvoiced frames. */
async function unvoicedCandidates(
  input: AudioReference & { range: PitchRange; recorded: Contour; source: 'best' | 'interpolated' },
): Promise<Float32Array> {
  const candidates = await withSignal(input, (signal) => candidatesOf(signal, input.range, CANDIDATES))
  return chooseCandidates(candidates, input.recorded, input.source)
}

export const MODEL_TASKS = { gatherStatistics, growTree, unvoicedCandidates }
