/** Reads the files of a CMU Sphinx model with phonetically tied mixtures, little-endian, of three states a phone. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface SphinxModel {
  phones: string[]
  /** The phones without context come first, in order, with a position of −1. */
  triphones: { position: number; phone: number; left: number; right: number; senones: number[] }[]
  senones: number
  codebookSize: number
  /** [phone × stream × Gaussian × dimension] */
  means: Float32Array
  variances: Float32Array
  weight(senone: number, stream: number, gaussian: number): number
}

const HEADER_END = 'endhdr\n'
/** A byte order mark, six sizes and a count stand before the values. */
const SIZES_BYTES = 32
/** A weight is stored as a negative logarithm to this base. */
const WEIGHT_BASE = 1.0001 ** 1024

function readGaussians(path: string): Float32Array {
  const file = readFileSync(path)
  const start = file.indexOf(HEADER_END) + HEADER_END.length + SIZES_BYTES
  return Float32Array.from({ length: file.readInt32LE(start - 4) }, (_, i) => file.readFloatLE(start + 4 * i))
}

function readDefinition(path: string): Pick<SphinxModel, 'phones' | 'triphones'> {
  const file = readFileSync(path)
  const sizes = 12 + file.readInt32LE(8)
  const [phoneCount, triphoneCount, treeNodes] = [0, 1, 8].map((field) => file.readInt32LE(sizes + 4 * field))
  const phones = file.toString('latin1', sizes + 40, sizes + 1000).split('\0', phoneCount)
  const records = 4 * Math.ceil((sizes + 40 + phones.join(' ').length + 1) / 4) + 8 * treeNodes
  const sequences = records + 12 * triphoneCount + 4
  const triphones = Array.from({ length: triphoneCount }, (_, index) => {
    const at = records + 12 * index
    const senones = [0, 1, 2].map((state) => file.readUInt16LE(sequences + 6 * file.readInt32LE(at) + 2 * state))
    const [position, phone, left, right] = index < phoneCount ? [-1, index, 0, 0] : file.subarray(at + 8, at + 12)
    return { position, phone, left, right, senones }
  })
  return { phones, triphones }
}

export function readSphinxModel(folder: string): SphinxModel {
  const weights = readFileSync(join(folder, 'sendump'))
  let at = 0
  while (weights.readInt32LE(at) > 0) at += 4 + weights.readInt32LE(at)
  const codebookSize = weights.readInt32LE(at + 4)
  const senones = weights.readInt32LE(at + 8)
  return {
    ...readDefinition(join(folder, 'mdef')),
    senones,
    codebookSize,
    means: readGaussians(join(folder, 'means')),
    variances: readGaussians(join(folder, 'variances')),
    weight: (senone, stream, gaussian) =>
      WEIGHT_BASE ** -weights[at + 12 + (stream * codebookSize + gaussian) * senones + senone],
  }
}
