import type { LocalScore } from '../methods/pitch/cepstrogram.ts'
import { CLASSIFIER_REVISION, isUsableClassifier, type Classifier } from '../methods/pitch/frame-classes.ts'
import { TRACKER_SETTINGS } from '../methods/pitch/track-pitch.ts'
import type { PitchRange } from '../methods/pitch/track.ts'
import type { Project } from './project.ts'
import type { Recording } from './recordings.ts'
import { readSetting } from './settings.ts'

/** How this project's recordings are tracked. */
export interface TrackerChoice {
  score: LocalScore
  /** Of the project's own classifier, if it has one that was made for this version's inputs. */
  classifierDigest?: string
  /** For a side of a dialogue, where louder voices are first brought down to the speaker's level. */
  levelled?: true
}

export function trackerFor({ dialogue }: Recording, choice: TrackerChoice): TrackerChoice {
  return dialogue === null ? choice : { ...choice, levelled: true }
}

export function trackerChoiceOf(project: Project): TrackerChoice {
  const revision = project
    .sql<number>("SELECT value ->> 'revision' FROM settings WHERE name = 'classifier'")
    .pluck()
    .get()
  return {
    score: readSetting(project, 'score') ?? TRACKER_SETTINGS.score,
    classifierDigest: revision === CLASSIFIER_REVISION ? readSetting(project, 'classifierDigest') : undefined,
  }
}

/** One that an earlier version made for other features gives way to the shipped one. */
export function ownClassifierOf(project: Project): Classifier | undefined {
  const classifier = readSetting(project, 'classifier')
  return classifier && isUsableClassifier(classifier) ? classifier : undefined
}

/** All that decides a track, as it is stored with it. */
export function trackSettings(choice: TrackerChoice, { floorHz, ceilingHz }: PitchRange): string {
  return JSON.stringify({ tracker: { ...TRACKER_SETTINGS, ...choice }, floorHz, ceilingHz })
}
