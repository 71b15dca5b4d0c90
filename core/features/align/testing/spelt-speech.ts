import { readFileSync, rmSync } from 'node:fs'
import type { Scratch } from '../../../testing/scratch.ts'

const LETTERS: Record<string, string> = {
  sh: 'ʃ',
  sch: 'ɕ',
  zh: 'ʒ',
  ch: 'ʧ',
  c: 'ʦ',
  h: 'x',
  hh: 'x',
  y: 'ɨ',
  yy: 'ɨ',
  ay: 'ə',
  ae: 'ɪ',
}
const PHONES_A_WORD = 5

/** A recording of the demo without its labels. They have no words, so its text is their phones in fives, one letter each. */
export function speltSpeech(scratch: Scratch, folder: string, name: string): { text: string; firstStart: number } {
  scratch.speech(folder, name)
  const path = scratch.path(folder, `${name}.lab`)
  const rows = [...readFileSync(path, 'utf8').matchAll(/^([\d.]+) \d+ (\w+)/gm)]
  rmSync(path)
  const spelt = rows.map(([, , phone]) => (phone === 'pau' ? ' ' : (LETTERS[phone] ?? phone[0]))).join('')
  const words = spelt.match(new RegExp(`\\S{1,${PHONES_A_WORD}}`, 'g')) ?? []
  return { text: words.join(' '), firstStart: Number(rows[rows.findIndex(([, , phone]) => phone !== 'pau') - 1][1]) }
}
