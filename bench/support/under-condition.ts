import type { Condition } from '../../build/weights/augment.ts'
import { copyOf } from '../../build/weights/traced-recordings.ts'
import { seededRandom } from '../../core/methods/numerics/random.ts'
import type { ReferenceRecording } from '../f0-reference.ts'

/** A copy of each recording, degraded synthetically as in training. Other talkers come from the same recordings. */
export async function underCondition(
  recordings: ReferenceRecording[],
  condition: Condition,
): Promise<ReferenceRecording[]> {
  const random = seededRandom(1)
  const copies: ReferenceRecording[] = []
  for (const recording of recordings)
    copies.push(await copyOf({ ...recording, phones: [] }, 0, [condition], recordings, random))
  return copies
}
