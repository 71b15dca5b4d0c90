import { tagAt } from './byte-source.ts'

const SIGNATURES: [RegExp, string][] = [
  [/^\.snd/, 'Sun AU'],
  [/^caff\0/, 'Core Audio'],
  [/^riff.{20}wave/s, 'Wave64'],
  [/^....ftypM4[AB]/s, 'M4A'],
  // MPEG layer I is left out: its first bytes are those of a UTF-16 byte-order mark.
  [/^\xff[\xf4\xf5\xfc\xfd]/, 'MP2'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'AAC'],
  // eslint-disable-next-line no-control-regex -- the byte holds a bit rate index of 0
  [/^\xff[\xe2\xe3\xf2\xf3\xfa\xfb][^\x10-\xff]/, 'free-format MP3'],
]

/** The name of an audio format that is recognised but has no decoder. */
export function otherAudioFormat(head: Uint8Array): string | undefined {
  const start = tagAt(head, 0, 32)
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1]
}

/** The length of the ID3v2 tag with which MP3 files, and some FLAC files, begin; 0 if there is none. */
export function id3Length(head: Uint8Array): number {
  if (head.length < 10 || tagAt(head, 0, 3) !== 'ID3' || head[3] > 4) return 0
  const footerBytes = head[5] & 0x10 ? 10 : 0
  return 10 + footerBytes + head.subarray(6, 10).reduce((size, byte) => size * 128 + (byte & 0x7f), 0)
}
