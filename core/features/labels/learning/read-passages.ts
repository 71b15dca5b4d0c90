/** A recording's sound and other tiers, as the learner takes them. */
import { baseNameOf } from '../../../methods/annotation/consensus/versions.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { LEARNT_LABELLER, TONE_RULES } from '../../../methods/annotation/origin.ts'
import { spokenItems } from '../../../methods/annotation/syllables/pauses.ts'
import { phoneMarks } from '../../../methods/annotation/syllables/phone-marks.ts'
import type { PhoneSet } from '../../../methods/annotation/syllables/phone-set.ts'
import type { Item, TierRole } from '../../../methods/annotation/tier.ts'
import type { TierLook } from '../../../methods/learning/learnt-labeller.ts'
import { passagesOf, voiceOf, type Passage } from '../../../methods/learning/passage.ts'
import type { VoiceLevel } from '../../../methods/measures/f0-scales.ts'
import { spreadOver } from '../../../methods/numerics/spread-over.ts'
import type { Track } from '../../../methods/pitch/track.ts'
import { recordingStates, type RecordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import { isReviewed } from '../../../project/reviewed-drafts.ts'
import { storedPhoneSets } from '../../../project/recordings.ts'
import { withItems } from '../../../project/tiers.ts'
import { readTrack } from '../../../project/tracks.ts'
import { draftByRules } from '../rule-drafts.ts'
import { isLabel, tierNamed } from './tier-work.ts'

const UNIT_ROLES: TierRole[] = ['phone', 'mora', 'syllable', 'word', 'phrase']
const STRESS = 'lexical stress'
/** The inputs that come with the speech, and are nobody's labels of its prosody. */
export const SPEECH_INPUTS = [...UNIT_ROLES, STRESS]
/** Enough to know a voice's level and range. */
const VOICE_SAMPLE = { recordings: 40, seconds: 600 }

/** A speaker who holds two voices has a range for each. */
const voiceKeyOf = ({ recording, range }: RecordingState): string => `${recording.speakerId} ${range?.floorHz}`

function voiceReader(project: Project): (state: RecordingState) => VoiceLevel {
  const tracked = recordingStates(project).filter(({ track }) => track)
  const [byVoice, known] = [Map.groupBy(tracked, voiceKeyOf), new Map<string, VoiceLevel>()]
  function measure(states: RecordingState[]): VoiceLevel {
    const seconds = states.reduce((all, { recording }) => all + recording.seconds, 0)
    const count = Math.min(VOICE_SAMPLE.recordings, Math.ceil((states.length * VOICE_SAMPLE.seconds) / seconds))
    return voiceOf(spreadOver(states, count).flatMap(({ recording }) => readTrack(project, recording.id) ?? []))
  }
  return (state) => {
    const key = voiceKeyOf(state)
    const voice = known.get(key) ?? measure(byVoice.get(key) ?? [state])
    known.set(key, voice)
    return voice
  }
}

/** Units go by their role, which is the same in every project, and other tiers by their name. */
function inputsAmong(tiers: EditableTier[], phoneSet: PhoneSet | undefined): Passage['tiers'] {
  const inputs = new Map<string, Item[]>()
  for (const { name, role, items } of tiers) {
    const isUnits = role !== null && UNIT_ROLES.includes(role)
    const key = isUnits ? role : name.normalize()
    const labels = isUnits ? spokenItems(items, role) : items.filter(isLabel)
    if (labels.length > 0 && (isUnits || !inputs.has(key))) inputs.set(key, labels)
  }
  // Accents fall on stressed syllables, which a few dozen recordings cannot teach vowel by vowel.
  const marksOf = phoneMarks(phoneSet)
  const stressed = (inputs.get('phone') ?? []).flatMap(({ start, end, text }) => {
    const { stress } = marksOf(text)
    return stress ? { start, end, text: String(stress) } : []
  })
  return stressed.length > 0 ? inputs.set(STRESS, stressed) : inputs
}

function rulesFor({ vocabulary }: TierLook, others: EditableTier[], track: Track): Item[] | undefined {
  if (vocabulary === 'x-jtobi-tones') return draftByRules(others, track)?.tones
  if (vocabulary !== 'x-jtobi-breaks') return undefined
  const unbroken = others.filter(({ role }) => role !== 'break')
  return draftByRules(unbroken, track)?.breaks
}

/** None for a recording without F0 or syllables. */
export function passageReader(project: Project, look: TierLook): (state: RecordingState) => Passage[] {
  const voiceIn = voiceReader(project)
  const phoneSets = storedPhoneSets(project)
  return (state) => {
    const voice = state.track && voiceIn(state)
    const track = readTrack(project, state.recording.id)
    if (!track || !voice) return []
    const own = tierNamed(state, look.name)
    // Another labeller's version would only be copied, and drafted labels are no evidence.
    const isGuessed = (tier: EditableTier): boolean =>
      tier.items.some(({ draft, by }) => draft && (by === LEARNT_LABELLER || by === TONE_RULES)) &&
      !isReviewed(project, state, tier)
    const others = state.tiers
      .filter((head) => head !== own && !head.apart && head.name !== (own && baseNameOf(own)))
      .map((head) => withItems(project, head))
    const inputs = inputsAmong(
      others.filter((tier) => !isGuessed(tier)),
      phoneSets.get(state.recording.phoneSetId ?? NaN),
    )
    return passagesOf(track, voice, inputs, rulesFor(look, others, track))
  }
}

const lastRead = new WeakMap<Project, { key: string; passages: Passage[] }>()

/** For Label, which asks again after each edit to the learnt tier. Those change nothing that a passage holds. */
export function passagesOfShown(project: Project, look: TierLook, state: RecordingState): Passage[] {
  const own = tierNamed(state, look.name)
  const key = JSON.stringify([look, { ...state, tiers: state.tiers.filter((head) => head !== own) }])
  const last = lastRead.get(project)
  const passages = last?.key === key ? last.passages : passageReader(project, look)(state)
  lastRead.set(project, { key, passages })
  return passages
}
