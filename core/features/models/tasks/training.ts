import { gatherStatistics } from '../../../methods/hsmm/engine/gather-statistics.ts'
import { chooseCandidates } from '../../../methods/hsmm/f0-observations.ts'
import type { Contour } from '../../../methods/hsmm/training.ts'
import { growTree } from '../../../methods/hsmm/trees/grow-tree.ts'
import { CANDIDATES, candidatesOf } from '../../../methods/pitch/candidates.ts'
import type { PitchRange } from '../../../methods/pitch/track.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'

/** GTD's observations for unvoiced frames. */
export async function unvoicedCandidates(
  input: AudioReference & { range: PitchRange; recorded: Contour; source: 'best' | 'interpolated' },
): Promise<Float32Array> {
  const candidates = await withSignal(input, (signal) => candidatesOf(signal, input.range, CANDIDATES))
  return chooseCandidates(candidates, input.recorded, input.source)
}

export { gatherStatistics, growTree }
