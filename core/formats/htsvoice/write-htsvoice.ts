/** A voice in version 1.0 of hts_engine's format: a header of text, and then the blocks whose places it gives. */
import { WINDOWS } from '../../methods/hsmm/engine/observations.ts'
import { STATES, type Gaussian, type Leaf, type Tree } from '../../methods/hsmm/model-set.ts'
import { BAND_TAPS, bandShaper, noiseShare } from '../../methods/voice/band-filters.ts'
import type { VoiceSet } from '../../methods/voice/speak.ts'
import {
  BANDS,
  CEPSTRUM_SIZE,
  FRAME_SAMPLES,
  VOICE_RATE,
  WARPING,
} from '../../methods/hsmm/spectra/spectral-streams.ts'
import { headerLine, patternList, treeBlock } from './tree-block.ts'

interface Stream {
  name: 'MCP' | 'LF0' | 'LPF'
  size: number
  windows: string[]
  trees: Tree[]
  valuesOf(leaf: Leaf): number[]
  globalVariance?: Gaussian
}

const STATIC_WINDOW = '1 1\n'
const ALL_WINDOWS = [STATIC_WINDOW, ...WINDOWS.slice(1).map((weights) => `${weights.length} ${weights.join(' ')}\n`)]

const gaussianValues = ({ means, variances }: Gaussian): number[] => [...means, ...variances]

/**
 * The engine passes pulses through this filter and noise through one less it, so amplitudes add up to one, not powers.
 * These gains keep each band's ratio of pulses to noise. With a single window, the variances have no effect.
 */
function pulseFilter({ means }: Leaf): number[] {
  const shares = means.slice(0, BANDS).map(noiseShare)
  const gains = shares.map((share) => Math.sqrt(1 - share) / (Math.sqrt(1 - share) + Math.sqrt(share)))
  return [...bandShaper(gains), ...new Array<number>(BAND_TAPS).fill(1)]
}

function streamsOf({ f0, voice: { spectrum, aperiodicity, globalVariance } }: VoiceSet): Stream[] {
  return [
    {
      ...{ name: 'MCP', size: CEPSTRUM_SIZE, windows: ALL_WINDOWS, trees: spectrum.trees },
      ...{ valuesOf: gaussianValues, globalVariance: globalVariance.spectrum },
    },
    {
      ...{ name: 'LF0', size: 1, windows: ALL_WINDOWS, trees: f0.trees, globalVariance: globalVariance.f0 },
      valuesOf: (leaf) => [...gaussianValues(leaf), leaf.weights[0]],
    },
    { name: 'LPF', size: BAND_TAPS, windows: [STATIC_WINDOW], trees: aperiodicity.trees, valuesOf: pulseFilter },
  ]
}

/** How many leaves each tree has, and then all their values. */
function pdfBlock(leavesOfTrees: number[][][]): Uint8Array {
  const values = leavesOfTrees.flat(2)
  const view = new DataView(new ArrayBuffer(4 * (leavesOfTrees.length + values.length)))
  leavesOfTrees.forEach(({ length }, tree) => view.setUint32(4 * tree, length, true))
  values.forEach((value, at) => view.setFloat32(4 * (leavesOfTrees.length + at), value, true))
  return new Uint8Array(view.buffer)
}

/** @param pausePatterns match the labels that global variance leaves alone */
export function writeHtsVoice(model: VoiceSet, pausePatterns: readonly string[], comment: string): Uint8Array {
  const { questions, durations } = model
  const streams = streamsOf(model)
  const encoder = new TextEncoder()
  const blocks: Uint8Array[] = []
  let reached = 0
  const placed = (content: string | Uint8Array): string => {
    const block = typeof content === 'string' ? encoder.encode(content) : content
    blocks.push(block)
    reached += block.length
    return `${reached - block.length}-${reached - 1}`
  }
  const ofEach = (key: string, valueOf: (stream: Stream) => string | number | undefined): string[] =>
    streams.flatMap((stream) => {
      const value = valueOf(stream)
      return value === undefined ? [] : headerLine(`${key}[${stream.name}]`, value)
    })

  const global = {
    HTS_VOICE_VERSION: '1.0',
    SAMPLING_FREQUENCY: VOICE_RATE,
    FRAME_PERIOD: FRAME_SAMPLES,
    NUM_STATES: STATES,
    NUM_STREAMS: streams.length,
    STREAM_TYPE: streams.map(({ name }) => name).join(','),
    FULLCONTEXT_FORMAT: 'TONEWRIGHT',
    FULLCONTEXT_VERSION: '1.0',
    GV_OFF_CONTEXT: patternList(pausePatterns),
    COMMENT: comment,
  }
  const header = [
    '[GLOBAL]\n',
    ...Object.entries(global).map(([key, value]) => headerLine(key, value)),
    '[STREAM]\n',
    ...ofEach('VECTOR_LENGTH', ({ size }) => size),
    ...ofEach('IS_MSD', ({ name }) => Number(name === 'LF0')),
    ...ofEach('NUM_WINDOWS', ({ windows }) => windows.length),
    ...ofEach('USE_GV', ({ globalVariance }) => (globalVariance ? 1 : 0)),
    ...ofEach('OPTION', ({ name }) => (name === 'MCP' ? `ALPHA=${WARPING}` : '')),
    '[POSITION]\n',
    headerLine('DURATION_PDF', placed(pdfBlock([durations.leaves.map(gaussianValues)]))),
    headerLine('DURATION_TREE', placed(treeBlock('dur', [durations], questions))),
    ...ofEach('STREAM_WIN', ({ windows }) => windows.map(placed).join(',')),
    ...ofEach('STREAM_PDF', ({ trees, valuesOf }) => placed(pdfBlock(trees.map(({ leaves }) => leaves.map(valuesOf))))),
    ...ofEach('STREAM_TREE', ({ name, trees }) => placed(treeBlock(name.toLowerCase(), trees, questions))),
    ...ofEach('GV_PDF', ({ globalVariance }) => globalVariance && placed(pdfBlock([[gaussianValues(globalVariance)]]))),
    ...ofEach('GV_TREE', ({ globalVariance }) => globalVariance && placed(treeBlock('gv', [{ nodes: [] }], []))),
    '[DATA]\n',
  ]
  return Buffer.concat([encoder.encode(header.join('')), ...blocks])
}
