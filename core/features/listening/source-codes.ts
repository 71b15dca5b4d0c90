/** A short spelling of each source, by which a command names its conditions. */
import { userError } from '../../errors.ts'
import { TARGETS } from '../../methods/unit-selection/search.ts'
import type { Message } from '../../output/message.ts'
import { defineCall } from '../../runtime/call.ts'
import { describeJoined, type JoinedSource } from '../stimuli/index.ts'
import { describeSource, labelledSources, sourcesInput, type ContourSource, type SoundSource } from '../voice/index.ts'

/** Joined sentences are for tests only: they are not the recording's own sound, and no other view plays them as such. */
export type TestSource = SoundSource | JoinedSource

export const describeTestSource = (source: TestSource): Message =>
  source.kind === 'joined' ? describeJoined(source) : describeSource(source)

export interface CodedSource {
  code: string
  label: Message
  source: TestSource
  /** It comes from an inventory or a model set that is. */
  stale: boolean
}

const guarded = (name: string): string => name.replace(/[\\:]/g, '\\$&')
const predicted = (what: string, value: string): string[] => (value === 'predicted' ? [`predicted-${what}`] : [])

function contourParts(contour: ContourSource): string[] {
  if (contour.kind === 'generated') return [contour.kind, guarded(contour.name), ...predicted('timing', contour.timing)]
  if (contour.kind !== 'classes') return [contour.kind]
  const mapping = contour.mappedTo ? [`to=${guarded(contour.mappedTo)}`, ...(contour.learnt ? ['learnt'] : [])] : []
  return [contour.kind, guarded(contour.name), ...mapping]
}

function sourceParts(source: SoundSource): string[] {
  if (source.kind === 'resynthesis') return contourParts(source.contour)
  if (source.kind === 'hum') return [source.kind, ...contourParts(source.contour)]
  if (source.kind !== 'speech') return [source.kind]
  return [
    ...['voice', guarded(source.name), ...(source.f0From ? [`f0=${guarded(source.f0From)}`] : [])],
    ...[...predicted('durations', source.durations), ...predicted('timing', source.timing)],
  ]
}

export function codedSources(...asked: Parameters<typeof labelledSources>): CodedSource[] {
  return labelledSources(...asked).map((it) => ({ code: sourceParts(it.source).join(':'), ...it }))
}

export const JOINED_SOURCES: CodedSource[] = ['syllable', 'phone'].flatMap((tier) =>
  TARGETS.map((target) => {
    const source = { kind: 'joined' as const, target, tier }
    return {
      code: `joined:${target}${tier === 'phone' ? ':phones' : ''}`,
      label: describeJoined(source),
      source,
      stale: false,
    }
  }),
)

export const listCodedSources = defineCall({
  summary: 'List what the recordings can be heard as, with the code that names each in a listening test',
  input: sourcesInput,
  run: (input, context) => ({
    sources: codedSources(input, context),
    joined: input.recording === undefined ? JOINED_SOURCES : [],
  }),
})

export function sourceCoded(sources: CodedSource[], wanted: string): CodedSource {
  const found = sources.find(({ code }) => code.normalize() === wanted.normalize())
  if (found) return found
  throw userError('There is no source "{name}". Choose from: {names}.', {
    name: wanted,
    names: sources.map(({ code }) => code),
  })
}
