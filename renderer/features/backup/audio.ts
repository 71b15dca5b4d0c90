import { useEventListener } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import { useRecording } from '../../editor/recording.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, onProjectChange, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { say } from '../../i18n/messages.ts'

/** The open project's missing and changed audio, and what can be done about it. */
export const useAudioFiles = defineStore('audio-files', () => {
  const project = useProject()
  const notices = useNotices()
  const navigation = useNavigation()
  const recording = useRecording()
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    // Whatever is wrong with the project itself is reported by the views' own calls.
    async (path) => ({ path, ...(await ask('audio.survey', {}).catch(() => ({ missing: [], changed: [] }))) }),
  )
  const survey = computed(() => (loaded.value?.path === project.current?.path ? loaded.value : undefined))

  async function refresh(): Promise<void> {
    await reload()
    const shown = recording.current
    if (!shown || !survey.value) return
    const [isMissing, isChanged] = [survey.value.missing, survey.value.changed].map((list) =>
      list.some(({ id }) => id === shown.id),
    )
    if (isMissing === shown.audioFound || isChanged !== shown.audioChanged) await recording.reload()
  }
  // Files are moved and edited in other programs.
  useEventListener('focus', refresh)
  watch(
    () => navigation.place.view,
    (view) => view === 'corpus' && refresh(),
  )
  onProjectChange((call) => /^(audio\.|corpus\.|elsewhere)/.test(call) && reload())

  async function relink(): Promise<void> {
    const paths = await usePathPicker().choose({ kind: 'folders', title: t('safety.audio.findTitle') })
    if (paths.length === 0) return
    const { relinked, notFound } = await ask('audio.relink', { paths })
    if (relinked.length > 0)
      notices.show({ tone: 'done', text: t('safety.audio.relinked', { count: relinked.length }) })
    else if (notFound.length === 0) notices.show({ tone: 'done', text: t('safety.audio.inPlace') })
    if (notFound.length > 0)
      notices.show({ tone: 'warning', text: t('safety.audio.notFound', { count: notFound.length }) })
  }

  async function accept(recordings: number[]): Promise<void> {
    const { accepted, warnings, failed } = await ask('audio.accept', { recordings })
    if (accepted.length > 0)
      notices.show({ tone: 'done', text: t('safety.audio.accepted', { count: accepted.length }) })
    for (const { path, reason } of [...warnings, ...failed])
      notices.show({ tone: 'warning', text: () => `${path}: ${say(reason)}` })
  }

  return {
    missing: computed(() => survey.value?.missing ?? []),
    changed: computed(() => survey.value?.changed ?? []),
    refresh,
    relink,
    accept,
  }
})
