import { useEventListener } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowRef, toValue, watch } from 'vue'
import { failureOf } from '../../core/errors.ts'
import type { FileNote } from '../../core/output/file-notes.ts'
import { t } from '../i18n/index.ts'
import { say } from '../i18n/messages.ts'
import { onBackendEvent } from './host/api.ts'
import { BACKGROUND_JOBS } from './jobs.ts'
import { useNavigation } from './navigation.ts'

const LINGER_MS = 7000
const LINGER_WITH_ACTION_MS = 20_000
/** Bad news stands at least this long, so that a quick labeller's next edit cannot take it away unread. */
const LEAST_READING_MS = 5000
const MOST_SHOWN = 4
/** What the window does by itself, as after an import or an alignment. */
const UNASKED_CALLS = [...BACKGROUND_JOBS, 'corpus.analyse']

export interface Notice {
  tone: 'done' | 'warning' | 'danger'
  /** As a function, it follows a change of language. */
  text: string | (() => string)
  /** A notice takes the place of an earlier one on its topic. */
  topic?: string
  /** A warning that neither further work nor another project makes obsolete. */
  isLasting?: boolean
  /** All the files that it concerns, where its text names only some. */
  files?: FileNote[]
  action?: { label: string; run(): unknown }
}

const topicOf = ({ topic, text }: Notice): string => topic ?? toValue(text)

/**
 * Messages at the foot of the window. Good news leaves by itself. Bad news is about how things stood, so it leaves
 * once the user has done something that changed the project or ran a job; if it still holds, that says it again.
 * A failure also leaves with its view. An offer, such as Undo, leaves with its view and at the user's next change.
 */
export const useNotices = defineStore('notices', () => {
  const list = shallowRef<Notice[]>([])

  const shownAt = new WeakMap<Notice, number>()
  let actedAt = 0

  function dismiss(notice: Notice): void {
    list.value = list.value.filter((it) => it !== notice)
  }

  function show(notice: Notice): void {
    list.value = [...list.value.filter((it) => topicOf(it) !== topicOf(notice)), notice].slice(-MOST_SHOWN)
    shownAt.set(notice, performance.now())
    if (notice.tone === 'done') setTimeout(() => dismiss(notice), notice.action ? LINGER_WITH_ACTION_MS : LINGER_MS)
  }

  function fail(error: unknown): void {
    const { kind, message } = failureOf(error)
    if (kind === 'fault') console.error(error)
    const text = (): string => (kind === 'fault' ? t('shell.fault', { cause: say(message) }) : say(message))
    show({ tone: kind === 'cancelled' ? 'done' : 'danger', text })
  }

  function dismissFailures(): void {
    list.value = list.value.filter(({ tone }) => tone !== 'danger')
  }

  /** What was said of one project, and above all its Undo, must not be taken for another's. */
  function leaveProject(): void {
    list.value = list.value.filter(({ isLasting }) => isLasting)
  }

  function retire(notice: Notice): void {
    if (notice.tone === 'done') dismiss(notice)
    else setTimeout(() => dismiss(notice), (shownAt.get(notice) ?? 0) + LEAST_READING_MS - performance.now())
  }

  useEventListener(['keydown', 'pointerdown'], () => (actedAt = performance.now()), { capture: true })
  onBackendEvent((event) => {
    const isWork =
      event.type === 'job'
        ? event.job.status === 'ended' && !BACKGROUND_JOBS.includes(event.job.call)
        : event.type === 'changed'
    for (const notice of isWork ? list.value : []) {
      if (notice.isLasting || (shownAt.get(notice) ?? 0) >= actedAt) continue
      const isOvertaken = notice.action && event.type === 'changed' && !UNASKED_CALLS.includes(event.call)
      if (notice.tone !== 'done' || isOvertaken) retire(notice)
    }
  })
  const navigation = useNavigation()
  watch(
    () => navigation.place.view,
    () => list.value.filter(({ action, tone }) => action ?? tone === 'danger').forEach(retire),
    { flush: 'sync' },
  )

  return { list, show, fail, dismiss, dismissFailures, leaveProject }
})
