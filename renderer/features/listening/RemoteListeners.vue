<script setup lang="ts">
import { Download, Upload } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { fileNameOf } from '../../shell/paths.ts'
import { ask } from '../../shell/project.ts'

/** Base64 takes four bytes for three, and the page's own script comes on top. */
const pageMegabytes = (bytes: number): string => ((4 * bytes) / 3e6 + 0.2).toFixed(1)

const { test } = defineProps<{ test: TestSummary }>()
const picker = usePathPicker()
const report = shallowRef<OutputOf<'listening.import'>>()

/** With no folder named after the test, whose name may say what is compared. */
const exportPage = (): Promise<void> =>
  saveToFolder((out) => ask('project.export', { what: 'listening-html', name: test.name, out }))

async function importAnswers(): Promise<void> {
  const paths = await picker.choose({ kind: 'files', title: t('listen.remote.import') })
  if (paths.length > 0) report.value = await ask('listening.import', { paths })
}

async function remove(path: string): Promise<void> {
  const { removed, failed } = await ask('listening.import', { paths: [path], remove: true })
  if (report.value) report.value = { ...report.value, removed: [...report.value.removed, ...removed], failed }
}

/** Their line keeps its place, or a double click would reach the next listener's button. */
const isRemoved = (name: string, listener: string): boolean =>
  report.value?.removed.some((it) => it.test === name && it.listener === listener) ?? false
</script>

<template>
  <section class="card stack panel">
    <h2>{{ t('listen.remote.title') }}</h2>
    <p class="muted">{{ t('listen.remote.hint', { megabytes: pageMegabytes(test.bytes) }) }}</p>
    <div class="row">
      <button @click="exportPage"><Download />{{ t('listen.remote.export') }}</button>
      <button @click="importAnswers"><Upload />{{ t('listen.remote.import') }}</button>
    </div>
    <div v-if="report" class="stack gap-4" role="status">
      <div v-for="{ path, listener, added, test: name } in report.imported" :key="path" class="row">
        <p v-if="isRemoved(name, listener)" class="grow wrap">
          {{ t('listen.remote.removed', { listener, file: fileNameOf(path) }) }}
        </p>
        <p v-else class="grow wrap">
          {{ t(added > 0 ? 'listen.remote.added' : 'listen.remote.nothingNew', { listener, count: added }) }}
          <span v-if="name !== test.name" class="caution">{{ t('listen.remote.otherTest') }}</span>
        </p>
        <button
          :aria-label="t('listen.remote.removeOf', { listener })"
          :disabled="isRemoved(name, listener)"
          @click="remove(path)"
        >
          {{ t('listen.remote.remove') }}
        </button>
      </div>
      <p v-for="{ path, reason } in report.warnings" :key="path" class="banner warning wrap">
        {{ fileNameOf(path) }}: {{ say(reason) }}
      </p>
      <p v-for="{ path, reason } in report.failed" :key="path" class="banner danger wrap">
        {{ fileNameOf(path) }}: {{ say(reason) }}
      </p>
    </div>
  </section>
</template>

<style scoped>
.panel {
  padding: 14px;
}
</style>
