<script setup lang="ts">
import { History } from '@lucide/vue'
import { ref } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { dateAndTime, t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useSettings } from '../../shell/settings.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import FormField from '../../widgets/FormField.vue'
import IconButton from '../../widgets/IconButton.vue'
import { useEditor } from '../editing/editor.ts'
import type { Recording } from '../recording.ts'
import { say } from '../../i18n/messages.ts'

type Entry = OutputOf<'history.list'>['entries'][number]

const PAGE = 100

const { recording } = defineProps<{ recording: Recording }>()
const { values: settings } = useSettings()
const editor = useEditor()
const limit = ref(PAGE)
const { loaded: entries } = useLoaded(
  () => ({ recording: recording.id, limit: limit.value, lastEntry: recording.lastEntry }),
  async (input) => (await ask('history.list', input)).entries,
)

const textOf = ({ kind, description }: Entry): string =>
  kind === 'edit' ? say(description) : t(`label.history.${kind}`, { description: say(description) })
const restore = (to: number): unknown => editor.inTurn(() => editor.send('edit.restore', { to }))
</script>

<template>
  <div class="stack">
    <FormField :label="t('label.history.labeller')" :hint="t('label.history.labellerHint')">
      <input v-model="settings.labeller" maxlength="200" />
    </FormField>
    <ul v-if="entries" class="small" :aria-label="t('label.inspector.tabs.history')">
      <li v-for="entry in entries" :key="entry.id" class="row">
        <div class="grow">
          <p class="wrap">{{ textOf(entry) }}</p>
          <p class="clip muted">
            {{ entry.labeller }} · {{ dateAndTime(entry.time, { dateStyle: 'short', timeStyle: 'short' }) }}
          </p>
        </div>
        <IconButton
          v-if="entry.id !== recording.lastEntry"
          :icon="History"
          :label="t('label.history.restore')"
          @click="restore(entry.id)"
        />
      </li>
      <li v-if="entries.length === limit">
        <button class="entry" @click="limit *= 2">{{ t('label.history.more') }}</button>
      </li>
      <li class="row">
        <p class="grow">{{ t('label.history.first') }}</p>
        <IconButton
          v-if="recording.lastEntry > 0"
          :icon="History"
          :label="t('label.history.restore')"
          @click="restore(0)"
        />
      </li>
    </ul>
  </div>
</template>

<style scoped>
li {
  min-height: 30px;
  padding: 3px 0;
  border-top: 1px solid var(--line);
}
</style>
