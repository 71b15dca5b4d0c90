<script setup lang="ts">
import { Download, Plus, Trash2 } from '@lucide/vue'
import { TabsContent, TabsRoot } from 'reka-ui'
import { computed, ref } from 'vue'
import { runAction, useActions } from '../../shell/actions/actions.ts'
import { dateAndTime, t } from '../../i18n/index.ts'
import { exportToFolder } from '../../shell/export-to-folder.ts'
import { ask, onProjectChange } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import TabStrip from '../../widgets/TabStrip.vue'
import FolderSounds from './FolderSounds.vue'
import RemovalDialog from './RemovalDialog.vue'
import TestResults from './results/TestResults.vue'
import RunPanel from './RunPanel.vue'
import { TEST_TABS, useShownTest } from './shown-test.ts'
import SoundTable from './SoundTable.vue'
import TestForm from './TestForm.vue'

const shown = useShownTest()
// Not in a store: while a listener is at the screen, nothing must fetch the conditions.
const { loaded, reload } = useLoaded(
  () => ({ revision: shown.revision }),
  async (request) => ({ ...request, ...(await ask('listening.list', {})) }),
)
onProjectChange((call) => (call === 'elsewhere' || call.startsWith('listening.')) && reload())

const tests = computed(() => loaded.value?.tests ?? [])
const named = computed(() => tests.value.find(({ name }) => name === shown.name))
/** Until the list holds a test that has just been built, no other may stand in and be handed to a listener. */
const isSettled = computed(() => loaded.value && (named.value || loaded.value.revision === shown.revision))
const test = computed(() => (shown.showsForm || !isSettled.value ? undefined : (named.value ?? tests.value.at(-1))))
const isRemoving = ref(false)

/** A listener who is sitting down may see Run, and a test's name often says what is compared. */
function captionOf(index: number): string {
  const { name, created } = tests.value[index]
  if (shown.tab !== 'run') return name
  return t('listen.run.numbered', {
    number: index + 1,
    time: dateAndTime(created, { dateStyle: 'medium', timeStyle: 'short' }),
  })
}

useActions({ newListeningTest: () => (shown.showsForm = true) })
useActions(
  {
    exportListeningTest: () => exportToFolder({ what: 'listening', name: test.value?.name }),
    removeListeningTest: () => (isRemoving.value = true),
  },
  () => test.value !== undefined,
)
</script>

<template>
  <div class="view">
    <header class="view-header">
      <h1 class="grow">{{ t(isSettled && !test ? 'listen.form.title' : 'shell.views.listen') }}</h1>
      <template v-if="test">
        <label class="row">
          <span class="muted">{{ t('listen.test') }}</span>
          <select :value="test.name" @change="shown.name = ($event.target as HTMLSelectElement).value">
            <option v-for="({ name }, index) in tests" :key="name" :value="name">{{ captionOf(index) }}</option>
          </select>
        </label>
        <button @click="runAction('newListeningTest')"><Plus />{{ t('listen.newTest') }}</button>
        <button @click="runAction('removeListeningTest')"><Trash2 />{{ t('listen.remove') }}</button>
        <button @click="runAction('exportListeningTest')"><Download />{{ t('classes.export') }}</button>
      </template>
    </header>
    <TabsRoot v-if="test" :key="test.created" v-model="shown.tab" class="grow stack test tab-pages">
      <TabStrip :tabs="TEST_TABS" :text-of="(tab) => t(`listen.tabs.${tab}`)" />
      <TabsContent value="run"><RunPanel :test /></TabsContent>
      <TabsContent value="sounds"><FolderSounds v-if="test.layout" :test /><SoundTable v-else :test /></TabsContent>
      <TabsContent value="results"><TestResults :test /></TabsContent>
    </TabsRoot>
    <TestForm v-else-if="isSettled" :taken="tests.map(({ name }) => name)" />
    <RemovalDialog v-if="test && isRemoving" :test @close="isRemoving = false" />
  </div>
</template>

<style scoped>
.test > [role='tabpanel'][data-state='active'] {
  gap: 12px;
}
</style>
