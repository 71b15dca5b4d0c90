import { bytePlace, formatErrorAt } from '../errors.ts'
import { at, msg, type Message } from '../output/message.ts'
import { truncationWarning } from './audio-stream.ts'
import { type ByteSource, tagAt } from './byte-source.ts'
import { type InfoFrame, readInfoFrame } from './mp3-info-frame.ts'
import { type Scan, scanFrames } from './mp3-scan.ts'
import { praatClockOfMp3, type PraatClock } from './praat-clock.ts'

/** By this many samples the filter banks of any layer III decoder delay the sound. */
const DECODER_DELAY = 529

/** So few stereo frames in a mono file come from damaged headers. */
const STRAY_FRAMES = 8

/** In place of the offset of a frame that damage has destroyed. */
export const LOST = -1

export interface Mp3Index {
  sampleRate: number
  channels: number
  frameSamples: number
  /** Of each frame of sound in order of time, or `LOST`. */
  offsets: Float64Array
  /** Decoded samples that come before the sound. */
  leadSamples: number
  samples: number
  praatClock: PraatClock
  warnings: Message[]
}

/** How many frames each gap has swallowed: by its size, corrected by the stated count where that can be trusted. */
function lostFrames({ gaps, offsets, frameBytes }: Scan, missing: number | undefined): number[] {
  const lost = gaps.map((gap) => Math.round((gap.bytes * offsets.length) / frameBytes))
  const isPlausible = missing !== undefined && missing >= 0 && missing <= 4 * (lost[0] + 1)
  return gaps.length === 1 && isPlausible ? [missing] : lost
}

function timeline(scan: Scan, lost: number[]): Float64Array {
  const offsets = new Float64Array(lost.reduce((sum, frames) => sum + frames, scan.offsets.length)).fill(LOST)
  let gap = 0
  let next = 0
  scan.offsets.forEach((offset, frame) => {
    if (scan.gaps.at(gap)?.framesBefore === frame) next += lost[gap++]
    offsets[next++] = offset
  })
  return offsets
}

function damageWarning({ gaps }: Scan, seconds: number): Message {
  const more = gaps.length > 1 ? msg(', the first of {n} places', { n: gaps.length }) : ''
  return at(
    bytePlace(gaps[0].offset),
    msg(
      'the MP3 stream is damaged at {time} s{more}; silence stands for what is lost, and later times may have shifted',
      { time: seconds.toFixed(3), more },
    ),
  )
}

/** Whether enough to have been a frame follows the last one, other than an ID3, APE or Lyrics3 tag. */
async function hasJunkAfter(source: ByteSource, { endOffset, frameBytes, offsets }: Scan): Promise<boolean> {
  if (source.size - endOffset < frameBytes / offsets.length) return false
  return !/^(TAG|ID3|APETAGEX|LYRICSBEGIN)/.test(tagAt(await source.read(endOffset, 11), 0, 11))
}

/** Reads the whole file but decodes none of it. Gives nothing if this is no MP3. */
export async function indexMp3(source: ByteSource, start: number): Promise<Mp3Index | undefined> {
  const scan = await scanFrames(source, start)
  if (!scan) return undefined
  const { sampleRate, samples: frameSamples } = scan.first
  const info = readInfoFrame(await source.read(scan.offsets[0], scan.first.bytes), scan.first)
  const infoFrames = info ? 1 : 0
  const { frames: promisedFrames, added }: InfoFrame = info ?? {}

  const isCountUsable = promisedFrames !== undefined && scan.cutOffset === undefined
  const lost = lostFrames(scan, isCountUsable ? promisedFrames + infoFrames - scan.offsets.length : undefined)
  const offsets = timeline(scan, lost).subarray(infoFrames)

  const leadSamples = DECODER_DELAY + (added?.delay ?? 0)
  const tailSamples = added ? Math.max(0, added.padding - DECODER_DELAY) : 0
  const isCut = promisedFrames !== undefined && offsets.length < promisedFrames
  const endsAsStated = offsets.length === (promisedFrames ?? offsets.length)
  const samples = Math.max(0, offsets.length * frameSamples - leadSamples - (endsAsStated ? tailSamples : 0))
  if (samples === 0 && (isCut || scan.cutOffset !== undefined)) {
    throw formatErrorAt(bytePlace(scan.endOffset), 'the MP3 stream ends before any sound')
  }

  const warnings: Message[] = []
  if (scan.hasJunkBefore) {
    warnings.push(
      at(bytePlace(scan.offsets[0]), msg('the sound begins here, after bytes that are neither MP3 frames nor a tag')),
    )
  }
  if (scan.gaps.length > 0) {
    const sample = (scan.gaps[0].framesBefore - infoFrames) * frameSamples - leadSamples
    warnings.push(damageWarning(scan, Math.max(0, sample) / sampleRate))
  }
  const promisedSamples = (promisedFrames ?? 0) * frameSamples - leadSamples - tailSamples
  if (samples < promisedSamples) warnings.push(truncationWarning(samples, promisedSamples, sampleRate))
  else if (scan.cutOffset !== undefined)
    warnings.push(at(bytePlace(scan.cutOffset), msg('the file is cut short inside a frame')))
  else if (offsets.length !== promisedFrames && (await hasJunkAfter(source, scan))) {
    warnings.push(
      at(bytePlace(scan.endOffset), msg('the sound ends here, before bytes that are neither MP3 frames nor a tag')),
    )
  }
  const channels = scan.stereoFrames > Math.min(STRAY_FRAMES, scan.offsets.length / 2) ? 2 : 1
  const layout = { sampleRate, frameSamples, leadSamples, samples }
  const praatClock = praatClockOfMp3(
    { ...layout, infoFrames, soundFrames: offsets.length, endOffset: scan.endOffset },
    source,
  )
  return { ...layout, channels, offsets, praatClock, warnings }
}
