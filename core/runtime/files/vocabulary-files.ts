import { readdirSync, readFileSync } from 'node:fs'
import { parseVocabulary } from '../../methods/annotation/parse-vocabulary.ts'
import type { Vocabulary } from '../../methods/annotation/vocabulary.ts'
import { decodeText } from '../../formats/text.ts'
import { installedPath } from '../../installation.ts'

let shipped: Vocabulary[] | undefined

function readVocabularyFile(path: string): Vocabulary {
  return parseVocabulary(decodeText(readFileSync(path)).text)
}

export function shippedVocabularies(): Vocabulary[] {
  const names = (): string[] => readdirSync(installedPath('resources', 'vocabularies')).sort()
  return (shipped ??= names().map((name) => readVocabularyFile(installedPath('resources', 'vocabularies', name))))
}
