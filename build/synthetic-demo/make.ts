/** Rebuilds resources/demo/japanese-synthetic: `node build/synthetic-demo/make.ts`. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { demoFiles } from './demo-files.ts'
import { SENTENCES } from './sentences.ts'

const FOLDER = join(import.meta.dirname, '../../resources/demo/japanese-synthetic')

const recordings = SENTENCES.map(demoFiles)
rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER, { recursive: true })
for (const { stem, wav, textGrid } of recordings) {
  writeFileSync(join(FOLDER, `${stem}.wav`), wav)
  writeFileSync(join(FOLDER, `${stem}.TextGrid`), textGrid)
}
console.log(`Wrote ${recordings.length} recordings to ${FOLDER}`)
