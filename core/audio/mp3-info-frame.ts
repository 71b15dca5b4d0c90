import { tagAt, viewOf } from './byte-source.ts'
import { type FrameHeader, HEADER_BYTES } from './mp3-frames.ts'

/** What an encoder states in a first frame that holds no sound. */
export interface InfoFrame {
  /** Not counting this one. */
  frames?: number
  /** Samples that the encoder put before and after the sound. */
  added?: { delay: number; padding: number }
}

/** The optional fields of a Xing header, in the order of their flags: frames, bytes, seek table and quality. */
const XING_FIELD_BYTES = [4, 4, 100, 4]
const LAME_DELAY_OFFSET = 21
const VBRI_OFFSET = 36

function readXing(frame: Uint8Array, start: number): InfoFrame {
  if (start + 12 > frame.length) return {}
  const flags = frame[start + 7]
  const frames = (flags & 1 && viewOf(frame).getUint32(start + 8)) || undefined
  const lame = XING_FIELD_BYTES.reduce((at, bytes, bit) => at + ((flags >> bit) & 1) * bytes, start + 8)
  if (lame + LAME_DELAY_OFFSET + 3 > frame.length || frame[lame] === 0) return { frames }
  const [high, middle, low] = frame.subarray(lame + LAME_DELAY_OFFSET)
  return { frames, added: { delay: (high << 4) | (middle >> 4), padding: ((middle & 15) << 8) | low } }
}

/** Reads a Xing, Info or VBRI frame. Gives nothing for a frame of sound. */
export function readInfoFrame(frame: Uint8Array, header: FrameHeader): InfoFrame | undefined {
  // Encoders differ on whether a checksum moves the mark.
  for (const start of [HEADER_BYTES + header.sideInfoBytes, header.sideInfoStart + header.sideInfoBytes]) {
    if (['Xing', 'Info'].includes(tagAt(frame, start, 4))) return readXing(frame, start)
  }
  if (tagAt(frame, VBRI_OFFSET, 4) !== 'VBRI' || frame.length < VBRI_OFFSET + 18) return undefined
  // Encoders also differ on whether VBRI's count includes its own frame, so the lower reading is taken.
  return { frames: Math.max(0, viewOf(frame).getUint32(VBRI_OFFSET + 14) - 1) || undefined }
}
