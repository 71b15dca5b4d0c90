<script setup lang="ts">
import { Download, Network, Wrench } from '@lucide/vue'
import { computed, ref } from 'vue'
import ActionMenu from '../../shell/actions/ActionMenu.vue'
import { runAction, useActions } from '../../shell/actions/actions.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import { exportToFolder } from '../../shell/export-to-folder.ts'
import EmptyState from '../../widgets/EmptyState.vue'
import AdaptDialog from './AdaptDialog.vue'
import { useModelSets } from './model-sets.ts'
import ModelSetDialog, { type ModelSetTask } from './ModelSetDialog.vue'
import ModelSetTabs from './ModelSetTabs.vue'
import MissingRequirements from './training/MissingRequirements.vue'
import { useTraining } from './training/training.ts'
import TrainingForm from './training/TrainingForm.vue'
import TrainingProgress from './training/TrainingProgress.vue'

const modelSets = useModelSets()
const training = useTraining()
const task = ref<ModelSetTask>()
const isAdapting = ref(false)
const emptiness = computed(() => (training.isReady ? 'ready' : 'lacking'))

async function importModelSet(): Promise<void> {
  const [file] = await usePathPicker().choose({ kind: 'files', title: t('models.dialogs.chooseFile') })
  if (file) task.value = { kind: 'import', source: file }
}

useActions({ importModelSet })
useActions(
  {
    applyModelSet: () => (task.value = { kind: 'apply', source: modelSets.summary?.name ?? '' }),
    adaptModelSet: () => (isAdapting.value = true),
    removeModelSet: () => (task.value = { kind: 'remove', source: modelSets.summary?.name ?? '' }),
    exportModelSet: () => exportToFolder({ what: 'model', name: modelSets.summary?.name }),
    previousModelSet: () => modelSets.step(-1),
    nextModelSet: () => modelSets.step(1),
  },
  () => modelSets.summary !== undefined,
)
</script>

<template>
  <div class="view">
    <header class="view-header">
      <h1 class="grow">{{ t('shell.views.models') }}</h1>
      <label v-if="modelSets.summary" class="row">
        <span class="muted">{{ t('models.modelSet') }}</span>
        <select :value="modelSets.summary.name" @change="modelSets.choose(($event.target as HTMLSelectElement).value)">
          <option v-for="name in modelSets.names" :key="name" :value="name">{{ name }}</option>
        </select>
      </label>
      <ActionMenu
        :label="t('classes.tools')"
        :icon="Wrench"
        :actions="['applyModelSet', 'adaptModelSet', 'importModelSet', 'removeModelSet']"
      />
      <button :disabled="!modelSets.summary" @click="runAction('exportModelSet')">
        <Download />{{ t('classes.export') }}
      </button>
    </header>
    <div class="view-body">
      <TrainingForm />
      <div class="grow view">
        <div v-if="training.failure" class="banner danger" role="alert">
          <p class="grow wrap">{{ training.failure }}</p>
          <button @click="training.dismissFailure">{{ t('shell.dismiss') }}</button>
        </div>
        <TrainingProgress v-if="training.isRunning" />
        <MissingRequirements v-else />
        <ModelSetTabs v-if="modelSets.summary" :summary="modelSets.summary" />
        <EmptyState
          v-else-if="modelSets.summaries && training.readiness && !training.isRunning"
          :icon="Network"
          :title="t(`models.empty.${emptiness}.title`)"
          :hint="t(`models.empty.${emptiness}.hint`)"
        >
          <button @click="importModelSet">{{ t('actions.importModelSet') }}</button>
        </EmptyState>
      </div>
    </div>
    <AdaptDialog v-if="isAdapting && modelSets.summary" :average="modelSets.summary" @close="isAdapting = false" />
    <ModelSetDialog v-if="task" :task @close="task = undefined" />
  </div>
</template>
