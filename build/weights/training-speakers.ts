import { readdirSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import type { Command } from 'commander'
import { readReferenceFolder } from '../../bench/f0-reference.ts'
import { withAudio } from '../../core/audio/audio-file.ts'
import { UserError } from '../../core/errors.ts'
import { readAnnotation } from '../../core/formats/annotation.ts'
import type { Item, Tier } from '../../core/methods/annotation/tier.ts'
import { verbatim } from '../../core/output/message.ts'
import type { Sound } from './augment.ts'
import type { Evidence } from './frame-labels.ts'

/** The most speech read from a folder with phone labels. */
const PHONED_SECONDS = 1200

export type Folders = Record<Speaker['corpus'], string[]>

export interface Speaker {
  name: string
  corpus: 'referenced' | 'creak' | 'phoned'
  recordings: (Sound & Evidence)[]
}

export function withFolderOptions(command: Command): Command {
  return command
    .requiredOption('--referenced <folders...>', 'one speaker a folder, as NAME.wav with NAME.ref')
    .requiredOption(
      '--creak <folders...>',
      'one speaker a file, as NAME.wav with phone and creak tiers in NAME.TextGrid',
    )
    .requiredOption('--phoned <folders...>', 'one speaker a folder, as wav/NAME.wav with phones in lab/NAME.lab')
}

function namesIn(folder: string): string[] {
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.wav') ? [basename(file, '.wav')] : []))
  if (names.length === 0) throw new UserError(verbatim(`${folder}: no .wav files`))
  return names.sort()
}

function readSound(path: string): Promise<Sound> {
  return withAudio(path, 0, async (signal) => ({
    samples: await signal.read(0, signal.samples),
    sampleRate: signal.sampleRate,
  }))
}

function readTier(path: string, part: string): Item[] {
  const { tiers } = readAnnotation(readFileSync(path), { extension: extname(path) })
  const tier: Tier | undefined = tiers.find(({ name }) => name.includes(part))
  if (!tier) throw new UserError(verbatim(`${path}: no tier has "${part}" in its name`))
  return tier.items
}

export async function readSpeakers({ referenced, creak, phoned }: Folders): Promise<Speaker[]> {
  const speakers: Speaker[] = []
  for (const folder of referenced) {
    const recordings = (await readReferenceFolder(folder)).map((recording) => ({ ...recording, phones: [] }))
    speakers.push({ name: basename(folder), corpus: 'referenced', recordings })
  }
  for (const folder of creak) {
    for (const name of namesIn(folder)) {
      const grid = join(folder, `${name}.TextGrid`)
      const evidence = { reference: [], phones: readTier(grid, 'phone'), creak: readTier(grid, 'creak') }
      const sound = await readSound(join(folder, `${name}.wav`))
      speakers.push({ name, corpus: 'creak', recordings: [{ ...sound, ...evidence }] })
    }
  }
  for (const folder of phoned) {
    const recordings: Speaker['recordings'] = []
    let seconds = 0
    for (const name of namesIn(join(folder, 'wav'))) {
      if (seconds >= PHONED_SECONDS) break
      const sound = await readSound(join(folder, 'wav', `${name}.wav`))
      recordings.push({ ...sound, reference: [], phones: readTier(join(folder, 'lab', `${name}.lab`), '') })
      seconds += sound.samples.length / sound.sampleRate
    }
    speakers.push({ name: basename(folder), corpus: 'phoned', recordings })
  }
  return speakers
}
