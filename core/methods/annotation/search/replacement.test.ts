import { describe, expect, it } from 'vitest'
import type { Match } from './query.ts'
import { replacementFor } from './replacement.ts'

describe('replacementFor', () => {
  it.each<[Match, string, string, string, string]>([
    ['is', 'H*+L', 'A', 'H*+L ', 'A'],
    ['is', 'A', '$1$&', 'A', '$1$&'],
    ['is', 'A', 'B', 'Ax', 'Ax'],
    ['is', '', 'sil', '', 'sil'],
    ['contains', 'a', '$&', 'sata', 's$&t$&'],
    ['contains', '', 'x', 'sa', 'sa'],
    ['starts', 'a', 'o', 'ata', 'ota'],
    ['ends', 'a', '', 'ata', 'at'],
    ['ends', '', '?', 'A', 'A?'],
    ['pattern', '([aiueo])H', '$1$1', 'koHkoH', 'kookoo'],
    ['contains', 'が', 'ざ', 'か\u3099く', 'ざく'],
    ['contains', 'か', 'さ', 'か\u3099く', 'か\u3099く'],
    ['contains', 'く', 'く', 'か\u3099く', 'か\u3099く'],
  ])('%s %j by %j turns %j into %j', (match, text, replacement, label, expected) => {
    expect(replacementFor({ match, text }, replacement)(label)).toBe(expected)
  })
})
