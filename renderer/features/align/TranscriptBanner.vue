<script setup lang="ts">
import { watchDebounced } from '@vueuse/core'
import { computed } from 'vue'
import { addTiers } from '../../../core/methods/annotation/edits/tier-edits.ts'
import { TRANSCRIPT } from '../../../core/methods/annotation/tier.ts'
import { msg } from '../../../core/output/message.ts'
import { queued, useEditor } from '../../editor/editing/editor.ts'
import { useTyping } from '../../editor/editing/typing.ts'
import { useRecording } from '../../editor/recording.ts'
import { useSelection } from '../../editor/selection.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { useAligning } from './aligning.ts'

const WARM_UP_AFTER_MS = 700

// Label's part in aligning: its actions, and the offer to align a recording that has text but no phones.
const aligning = useAligning()
const recording = useRecording()
const selection = useSelection()
const jobs = useJobs()
const hasPhones = computed(() =>
  recording.tiers.some(({ role, items }) => role === 'phone' && items.some(({ text }) => text)),
)
const { loaded } = useLoaded(
  () => {
    const { current } = recording
    const isOpen = current && (!hasPhones.value || current.status === 'flagged')
    return isOpen ? { id: current.id, entry: current.lastEntry, aligned: aligning.status?.misfits.length } : undefined
  },
  async ({ id }) => ({ id, ...(await ask('align.status', { recordings: [id] })) }),
)
const status = computed(() => (loaded.value?.id === recording.current?.id ? loaded.value : undefined))

// Not at once, since the loading would hold up the first drawing.
watchDebounced(
  () => (recording.isAligned ? recording.current?.id : undefined),
  (id) => id && id === recording.current?.id && ask('align.warmUp', { recording: id }),
  { immediate: true, debounce: WARM_UP_AFTER_MS },
)

async function typeTranscript(): Promise<void> {
  const transcript = (): number | undefined => recording.tiers.find(({ name }) => name === TRANSCRIPT)?.id
  const added = addTiers(recording.tiers, [{ name: TRANSCRIPT, type: 'interval' }], recording.current?.seconds ?? 0)
  if (transcript() === undefined) await useEditor().commit(msg('Add the tier {tier}', { tier: TRANSCRIPT }), added)
  selection.tierId = transcript()
  useTyping().begin()
}

const alignRecording = (): unknown => (aligning.asked = [recording.current?.id ?? 0])
useActions(queued({ typeTranscript, alignRecording }), () => recording.current !== undefined)
</script>

<template>
  <div
    v-if="status && status.waiting.length + status.misfits.length > 0"
    class="banner"
    :class="{ warning: status.misfits.length > 0 }"
  >
    <p class="grow">
      {{
        status.misfits[0]
          ? t('aligning.misfitHere', { reason: say(status.misfits[0].reason) })
          : t('aligning.waitingHere')
      }}
    </p>
    <button class="primary" :disabled="jobs.of('align.run') !== undefined" @click="alignRecording">
      {{ t('aligning.open') }}
    </button>
  </div>
</template>
