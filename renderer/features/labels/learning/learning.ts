import { useTimeoutFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowReactive, watch } from 'vue'
import type { Message } from '../../../../core/output/message.ts'
import { useRecording } from '../../../editor/recording.ts'
import { t } from '../../../i18n/index.ts'
import { useJobs } from '../../../shell/jobs.ts'
import { useNotices } from '../../../shell/notices.ts'
import { ask, onProjectChange, useProject } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { showNotDrafted } from '../not-drafted.ts'

/** Lets the next recording open first. */
const RELEARN_AFTER_MS = 700

/** The tiers that are being learnt. Each is learnt again whenever a recording is marked done, or no longer is. */
export const useLearning = defineStore('learning', () => {
  const [project, corpus, recording, jobs] = [useProject(), useCorpus(), useRecording(), useJobs()]
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    () => ask('labeller.status', {}),
  )
  const learning = computed(() => loaded.value?.learning ?? [])
  const shortfalls = shallowReactive(new Map<string, Message | undefined>())
  const isBusy = computed(() => jobs.of('labels.relearn') !== undefined)
  onProjectChange((call) => call.startsWith('edit.') || reload())

  async function learn(tier: string): Promise<void> {
    const { drafted, skipped = [], shortfall } = await ask('labels.relearn', { tier })
    shortfalls.set(tier, shortfall)
    if (drafted) useNotices().show({ tone: 'done', text: t('corpus.drafted', { count: drafted }) })
    showNotDrafted(skipped)
  }

  async function relearnAll(): Promise<void> {
    if (isBusy.value) return soon.start()
    const path = project.current?.path
    for (const { tier } of learning.value) {
      // Drafts must not change before the eyes of someone who is judging them.
      const isJudged = recording.tiers.some(({ name, items }) => name === tier && items.some(({ draft }) => draft))
      const except = isJudged ? recording.current?.id : undefined
      const result = await ask('labels.relearn', { tier, except, isBackground: true }).catch((error: unknown) => {
        if (project.current?.path === path) useNotices().fail(error)
      })
      if (!result || project.current?.path !== path) return
      shortfalls.set(tier, result.shortfall)
    }
  }
  const soon = useTimeoutFn(() => void relearnAll(), RELEARN_AFTER_MS, { immediate: false })

  const doneCount = (): number | undefined =>
    corpus.isLoaded ? corpus.recordings.filter(({ status }) => status === 'done').length : undefined
  watch(doneCount, (now, before) => now !== undefined && before !== undefined && soon.start())
  watch(
    () => project.current,
    () => (soon.stop(), shortfalls.clear()),
  )

  /** Of the tier, other than the recording that is shown. */
  function proposalFor(tier: string): { id: number; name: string } | undefined {
    const isDone = (id: number): boolean => corpus.recordings.some((it) => it.id === id && it.status === 'done')
    const own = learning.value.find((it) => it.tier === tier)
    const next = own?.next.find(({ id }) => id !== recording.current?.id && !isDone(id))
    return next && { id: next.id, name: corpus.distinctName(next.id, next.name) }
  }

  return { learning, tiers: computed(() => loaded.value?.tiers ?? []), shortfalls, isBusy, learn, reload, proposalFor }
})
