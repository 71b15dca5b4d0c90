/** Large projects for the editor's benchmark. The audio is the demo's speech repeated; the labels are synthetic. */
import { linkSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Item, Tier } from '../../core/methods/annotation/tier.ts'
import { writeTextGrid } from '../../core/formats/textgrid-writer.ts'
import { repeatedSpeech } from './repeated-speech.ts'
import { runCommand } from './run-command.ts'

/** Well-formed phrases of 1.8 s, each of 25 labels: 16 segments, 3 words, 3 break indices and 3 tones. */
function labels(seconds: number): string {
  const phrases = Math.floor(seconds / 1.8)
  const repeated = (edges: number[], texts: string[], type: Tier['type']): Item[] =>
    Array.from({ length: phrases }).flatMap((_, phrase) =>
      texts.map((text, index) => {
        const time = (edge: number): number => (16 * phrase + edges[edge]) * 0.1125
        return { start: time(index), end: time(type === 'point' ? index : index + 1), text }
      }),
    )
  const sixteenths = Array.from({ length: 17 }, (_, index) => index)
  const tiers: [string, Tier['type'], number[], string[]][] = [
    ['word', 'interval', [0, 6, 10, 16], ["ka'rada", 'kara', 'minami']],
    ['seg', 'interval', sixteenths, [...'karadakaraminami']],
    ['break', 'point', [6, 10, 16], ['1', '1', '2']],
    ['tone', 'point', [0.5, 2, 15.5], ['%L', 'A', 'L%']],
  ]
  return writeTextGrid(
    tiers.map(([name, type, edges, texts]) => ({ name, type, items: repeated(edges, texts, type) })),
    seconds,
  )
}

/** A project of `count` recordings, each `seconds` long. */
export async function makeProject(folder: string, count: number, seconds: number, analysed: boolean): Promise<string> {
  const corpus = join(folder, `corpus-${count}`)
  mkdirSync(corpus)
  const stem = (index: number): string => join(corpus, `r${String(index).padStart(5, '0')}`)
  writeFileSync(`${stem(0)}.wav`, await repeatedSpeech(seconds))
  writeFileSync(`${stem(0)}.TextGrid`, labels(seconds))
  for (let index = 1; index < count; index++) {
    for (const extension of ['.wav', '.TextGrid']) linkSync(stem(0) + extension, stem(index) + extension)
  }
  const project = `${corpus}.tonewright`
  runCommand('import', project, corpus, '--phones', 'japanese')
  if (analysed) runCommand('analyse', project)
  return project
}
