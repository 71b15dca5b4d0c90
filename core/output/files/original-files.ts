/** Knows the files that a project was imported from, wherever they now are. */
import { statSync } from 'node:fs'
import { z } from 'zod'
import { msg, type Message } from '../message.ts'
import type { ExistingFile } from './existing-file.ts'
import { hashOfFile } from './file-hash.ts'
import { identityOf } from './same-file.ts'

const sourcesSchema = z.object({
  paths: z.array(z.string()),
  /** Of their contents, as they were imported. */
  hashes: z.array(z.string()),
})
export const originalsSchema = z.object({ audio: sourcesSchema, labels: sourcesSchema, f0: sourcesSchema })

export type Sources = z.output<typeof sourcesSchema>
export type Originals = z.output<typeof originalsSchema>

/** Says why a file is an original, if it is. */
export type OriginalTest = (file: ExistingFile) => Promise<Message | undefined>

const REASONS: Record<keyof Originals, Message> = {
  audio: msg('audio was imported from this file, so it is never replaced'),
  labels: msg('labels were imported from this file, so it is never replaced'),
  f0: msg('F0 was imported from this file, so it is never replaced'),
}

function sizeOf(path: string): number | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.size
  } catch {
    return undefined
  }
}

/** Knows a source by its place, or by its content once that has left the place. A mere copy is no original. */
function sourceTest({ paths, hashes }: Sources): (file: ExistingFile) => Promise<boolean> {
  const [places, contents] = [new Set(paths.map(identityOf)), new Set(hashes)]
  places.delete(undefined)
  let pathsBySize: Map<number | undefined, string[]> | undefined
  const hashAt = new Map<string, string>()
  return async ({ path, bytes, sha256 }) => {
    if (places.size > 0 && places.has(identityOf(path))) return true
    if (!contents.has(sha256)) return false
    for (const place of (pathsBySize ??= Map.groupBy(new Set(paths), sizeOf)).get(bytes) ?? []) {
      if (!hashAt.has(place)) hashAt.set(place, await hashOfFile(place).catch(() => ''))
      if (hashAt.get(place) === sha256) return false
    }
    return true
  }
}

export function originalTest(originals: Originals): OriginalTest {
  const tests: Partial<Record<keyof Originals, ReturnType<typeof sourceTest>>> = {}
  return async (file) => {
    for (const kind of file.holds === 'audio' ? (['audio'] as const) : (['labels', 'f0'] as const)) {
      if (await (tests[kind] ??= sourceTest(originals[kind]))(file)) return REASONS[kind]
    }
    return undefined
  }
}
