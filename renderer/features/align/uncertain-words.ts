import { watch } from 'vue'
import type { UncertainWord } from '../../../core/features/align/word-calls.ts'
import { queued } from '../../editor/editing/editor.ts'
import { useRecording } from '../../editor/recording.ts'
import { t } from '../../i18n/index.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, onProjectChange, useProject } from '../../shell/project.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useAligning } from './aligning.ts'

const MOST_WORDS = 1000

/** Steps through the aligned words of the recordings shown, the least certain first. */
export function useUncertainWordActions(): void {
  const [aligning, corpus, project, recording] = [useAligning(), useCorpus(), useProject(), useRecording()]
  /** The list stays as it was when the walk began, so that correcting one word does not renumber the rest. */
  let walk: { words: UncertainWord[]; place: number } | undefined
  onProjectChange((call) => call.startsWith('edit.') || (walk = undefined))
  watch([() => project.current, () => corpus.filter], () => (walk = undefined))

  async function step(direction: 1 | -1): Promise<void> {
    const recordings = corpus.shown.map(({ id }) => id)
    const own = (walk ??= { ...(await ask('align.uncertainWords', { recordings, limit: MOST_WORDS })), place: -1 })
    own.place = Math.max(0, own.place + direction)
    const word = own.words.at(own.place)
    const values = word && {
      word: word.word,
      percent: Math.round(100 * word.confidence),
      place: own.place + 1,
      total: own.words.length,
    }
    useNotices().show({
      tone: 'done',
      topic: 'doubts',
      text: values ? t('aligning.uncertain', values) : t('aligning.noneUncertain'),
    })
    if (!word) return void (walk = undefined)
    const { recordingId, tierId } = word
    await recording.show(recordingId)
    // A correction nearby may have moved the word since.
    const items = recording.tiers.find(({ id }) => id === tierId)?.items
    const { start, end } =
      items?.find((it) => it.text === word.word && it.start < word.end && it.end > word.start) ?? word
    useNavigation().go('label', { recordingId, tierId, start, end })
  }

  useActions(queued({ nextUncertainWord: () => step(1), previousUncertainWord: () => step(-1) }), () =>
    Boolean(aligning.status?.aligned.length),
  )
}
