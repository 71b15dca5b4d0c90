import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { decode } from '@msgpack/msgpack'
import { installedPath } from '../../installation.ts'
import { unpackModel, type AcousticModel, type PackedLanguage } from '../../methods/alignment/acoustic-model.ts'

export const ACOUSTIC_MODEL_PATH = installedPath('resources', 'weights', 'acoustic-model.bin')

let shipped: AcousticModel | undefined

/** Read once on each thread that asks for it. */
export function shippedAcousticModel(): AcousticModel {
  return (shipped ??= unpackModel(decode(gunzipSync(readFileSync(ACOUSTIC_MODEL_PATH))) as PackedLanguage[]))
}
