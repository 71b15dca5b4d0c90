import type { TaskName, TASKS } from './index.ts'

type Group<Name extends TaskName> = () => Promise<Pick<typeof TASKS, Name>>

function group<Name extends TaskName>(names: Name[], load: Group<NoInfer<Name>>): Record<Name, Group<Name>> {
  return Object.fromEntries(names.map((name) => [name, load])) as Record<Name, Group<Name>>
}

const GROUP_OF: { [Name in TaskName]: Group<Name> } = {
  ...group(['examineFile'], () => import('../../features/corpus/tasks/examine-file.ts')),
  ...group(
    [
      'checkRecording',
      'surveyRecording',
      'measurePiece',
      'trackRecording',
      'trackFile',
      'trackAsCsv',
      'candidatesAsCsv',
    ],
    async () => (await import('../../features/pitch/tasks/tracking.ts')).PITCH_TASKS,
  ),
  ...group(
    ['examinePitchFile', 'trackOfContour'],
    async () => (await import('../../features/pitch/tasks/pitch-files.ts')).PITCH_FILE_TASKS,
  ),
  ...group(['collectFrames', 'retrain'], async () => (await import('../../features/pitch/tasks/classifier.ts')).CLASSIFIER_TASKS),
  ...group(['learnClasses', 'labelForStability'], async () => (await import('../../features/classes/tasks/learning.ts')).CLASS_TASKS),
  ...group(
    ['gatherStatistics', 'growTree', 'unvoicedCandidates'],
    async () => (await import('../../features/models/tasks/training.ts')).MODEL_TASKS,
  ),
  ...group(
    ['readTarget', 'resynthesise', 'humContour', 'vocodeRecording', 'speakSound', 'generateF0'],
    async () => (await import('../../features/voice/tasks/sounds.ts')).SOUND_TASKS,
  ),
  ...group(
    ['recordedSpectra', 'speakScripts', 'pictureRecording', 'pictureSpeech'],
    async () => (await import('../../features/voice/tasks/speech.ts')).VOICE_TASKS,
  ),
  ...group(['replaceLabels', 'matchLabels'], () => import('../../features/labels/tasks/patterns.ts')),
  ...group(['skeletonise'], () => import('../../features/skeleton/tasks/fitting.ts')),
}

/** Loads only the task's own group: every module in a thread delays its start and slows its garbage collection. */
export async function loadTask<Name extends TaskName>(name: Name): Promise<(typeof TASKS)[Name]> {
  return (await GROUP_OF[name]())[name]
}
