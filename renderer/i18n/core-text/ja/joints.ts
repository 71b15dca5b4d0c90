import type { Catalogue } from '../template.ts'

/** How the core joins a place to a cause, and one cause to the next. Sentences are joined by the translator. */
export const JOINTS: Catalogue = {
  '{path}: {=cause}': '{path}: {cause}',
  'line {#n}: {+cause}': '{n}行目：{cause}',
  'byte {#n}: {+cause}': 'バイト位置{n}：{cause}',
  'top level: {+cause}': '最上位：{cause}',
  '{field}, entry {#n}: {+cause}': '{field}の{n}番目：{cause}',
  '{field}, entry {#n}, {inner}: {+cause}': '{field}の{n}番目の{inner}：{cause}',
  'already in the project as {path}': '{path}としてすでにプロジェクトにあります',
  '{=first}; {=rest}': '{first}。{rest}',
  '{#n} of its {#all} parts is left out: {*parts}': '{all}部分のうち{n}部分を除外します：{parts}',
  '{#n} of its {#all} parts are left out: {*parts}': '{all}部分のうち{n}部分を除外します：{parts}',
  '{part} of {owner} ({=reason})': '{owner}の{part}（{reason}）',
  '{part} ({=reason})': '{part}（{reason}）',
}
