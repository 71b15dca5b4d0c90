import { hash } from 'node:crypto'
import { pairsAmong, storedConditions, type Pair } from '../../methods/listening/design.ts'
import type { Project } from '../../project/project.ts'
import { defineCall } from '../../runtime/call.ts'
import { readStimulus, type ListeningTest } from './queries/listening-tests.ts'
import { testInput } from './test-calls.ts'
import { readListeningTest } from './test-kind.ts'

const WAV_HEADER_BYTES = 44
/** Of the energy: 50 dB down. Resynthesis that changes nothing still rounds samples otherwise. */
const NEGLIGIBLE_SHARE = 1e-5

/** Of two stored sounds, which are 16-bit and at one level. */
function areIdentical(...wavs: [Uint8Array, Uint8Array]): boolean {
  if (wavs[0].length !== wavs[1].length) return false
  const [one, other] = wavs.map((wav) => new DataView(wav.buffer, wav.byteOffset, wav.length))
  let [energy, difference] = [0, 0]
  for (let at = WAV_HEADER_BYTES; at < one.byteLength; at += 2) {
    const sample = one.getInt16(at, true)
    energy += sample ** 2
    difference += (sample - other.getInt16(at, true)) ** 2
  }
  return difference <= NEGLIGIBLE_SHARE * energy
}

/** The places of the versions of one item that are the very same sound. */
export const identicalAmong = (wavs: Uint8Array[]): Pair[] =>
  pairsAmong(wavs.length).filter(([first, second]) => areIdentical(wavs[first], wavs[second]))

/** The pairs of conditions that have the very same sound in some items, and in how many. */
export function identicalSounds(project: Project, { id, plan }: ListeningTest): { conditions: Pair; items: number }[] {
  const stored = storedConditions(plan)
  const wavsOf = (item: number): Uint8Array[] => stored.map((condition) => readStimulus(project, id, item, condition))
  // The steps of a continuum are many, and may well differ by little.
  if (plan.layout) {
    const digests = wavsOf(0).map((wav) => hash('sha256', wav))
    const pairs = digests.map((digest, sound): Pair => [digests.indexOf(digest), sound])
    return pairs.filter(([first, second]) => first < second).map((conditions) => ({ conditions, items: 1 }))
  }
  const found = [...Array(plan.items).keys()].flatMap((item) => identicalAmong(wavsOf(item)))
  return pairsAmong(stored.length).flatMap(([first, second]) => {
    const items = found.filter(([a, b]) => a === first && b === second).length
    return items > 0 ? { conditions: [stored[first], stored[second]] as Pair, items } : []
  })
}

export const findIdenticalSounds = defineCall({
  summary: 'The conditions of a listening test that no listener could tell apart',
  input: testInput,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return identicalSounds(project, readListeningTest(project, input.name))
  },
})
