import { userErrorAt } from '../../errors.ts'
import type { VoiceSet } from '../../methods/voice/speak.ts'
import type { Project } from '../../project/project.ts'
import { readModelSet, readModelSets, readParameters, type ModelSetHead } from '../models/index.ts'
import { msg } from '../../output/message.ts'

/** The voice of that name or, without one, the newest. */
export function openVoice(project: Project, name?: string): { head: ModelSetHead; model: VoiceSet } {
  const voices = readModelSets(project).filter(({ voice }) => voice)
  const head = readModelSet(project, name ?? voices.at(-1)?.name)
  const { voice, ...model } = readParameters(project, head.id)
  if (voice) return { head, model: { ...model, voice } }
  const remedy =
    voices.length > 0
      ? msg('Its voices are: {names}.', { names: voices.map((it) => it.name) })
      : msg('Train one with --unit phone --spectrum.')
  throw userErrorAt(project.path, '"{name}" models F0 alone, and is not a whole voice. {remedy}', {
    name: head.name,
    remedy,
  })
}
