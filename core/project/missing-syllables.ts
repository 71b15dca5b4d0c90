import { msg, type Message } from '../output/message.ts'
import { needsSyllables, syllableSourceOf, syllableTierOf, type RecordingState } from './analysis-state.ts'

/** Why an analysed recording has no syllables. Null if it has some, may still get some, or has no voiced speech at all. */
export function whyNoSyllables(state: RecordingState): Message | null {
  const tier = syllableTierOf(state)
  if (!tier || tier.labelled > 0 || !state.track?.voicedFrames || needsSyllables(state)) return null
  if (tier.computedFrom === null)
    return msg('no syllables: the tier "{tier}" has no labels; label it, or take its role away to have them found', {
      tier: tier.name,
    })
  const source = syllableSourceOf(state)
  if (source?.kind === 'phones')
    return msg('no syllables: its phone set finds no vowel in the tier "{tier}"; check the labels and the phone set', {
      tier: source.phones.name,
    })
  return source?.words?.labelled
    ? msg('no syllables: no speech was found under the words of the tier "{tier}"', { tier: source.words.name })
    : msg('no syllables: its voiced sounds are too short or too weak')
}
