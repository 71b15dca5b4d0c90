<script setup lang="ts">
import { Download, LayoutGrid, Redo2, Undo2, Wrench } from '@lucide/vue'
import { computed, ref } from 'vue'
import ActionButton from '../../shell/actions/ActionButton.vue'
import ActionMenu from '../../shell/actions/ActionMenu.vue'
import { runAction, useActions } from '../../shell/actions/actions.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import { exportToFolder } from '../../shell/export-to-folder.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useUndo } from '../../shell/undo.ts'
import EmptyState from '../../widgets/EmptyState.vue'
import ClassDetail from './ClassDetail.vue'
import ErrorCorner from './ErrorCorner.vue'
import { useInventories } from './inventories.ts'
import InventoryDialog, { type InventoryTask } from './InventoryDialog.vue'
import InventoryTabs from './InventoryTabs.vue'
import RunCard from './RunCard.vue'
import StaleBanner from './StaleBanner.vue'
import TrainingForm from './TrainingForm.vue'

const undo = useUndo()
const inventories = useInventories()
const corpus = useCorpus()
const navigation = useNavigation()
const task = ref<InventoryTask>()

const training = computed(() => (inventories.job?.status === 'running' ? inventories.job : undefined))
const chosenClass = computed(() => inventories.inventory?.classes.find(({ id }) => id === inventories.classId))
const isUnanalysed = computed(() => corpus.isLoaded && corpus.recordings.every(({ analysis }) => analysis === 'none'))

async function importInventory(): Promise<void> {
  const [file] = await usePathPicker().choose({ kind: 'files', title: t('classes.dialogs.chooseFile') })
  if (file) task.value = { kind: 'import', source: file }
}

const begin = (kind: InventoryTask['kind']) => (): unknown =>
  (task.value = { kind, source: inventories.summary?.name ?? '' })
useActions({ importInventory }, () => !isUnanalysed.value)
useActions(
  {
    writeClasses: begin('write'),
    applyInventory: begin('apply'),
    removeInventory: begin('remove'),
    exportInventory: () => exportToFolder({ what: 'inventory', name: inventories.summary?.name }),
  },
  () => inventories.summary !== undefined,
)
</script>

<template>
  <div class="view">
    <header class="view-header">
      <h1 class="grow">{{ t('shell.views.classes') }}</h1>
      <template v-if="inventories.summary">
        <ActionButton action="undo" :icon="Undo2" :disabled="!undo.canUndo" />
        <ActionButton action="redo" :icon="Redo2" :disabled="!undo.canRedo" />
        <select
          :value="inventories.summary.name"
          :aria-label="t('classes.inventory')"
          @change="inventories.choose(($event.target as HTMLSelectElement).value)"
        >
          <option v-for="{ name, classes } in inventories.summaries" :key="name" :value="name">
            {{ name }} ({{ t('classes.count', { count: classes }) }})
          </option>
        </select>
      </template>
      <ActionMenu
        :label="t('classes.tools')"
        :icon="Wrench"
        :actions="['writeClasses', 'applyInventory', 'importInventory', 'removeInventory']"
      />
      <button :disabled="!inventories.summary" @click="runAction('exportInventory')">
        <Download />{{ t('classes.export') }}
      </button>
    </header>
    <EmptyState
      v-if="isUnanalysed"
      :icon="LayoutGrid"
      :title="t('classes.needsCorpusTitle')"
      :hint="t('classes.needsCorpusHint')"
    >
      <button class="primary" @click="navigation.go('corpus')">{{ t('label.goToCorpus') }}</button>
    </EmptyState>
    <div v-else class="view-body">
      <div class="side-panel leading controls">
        <TrainingForm class="grow form" />
        <ErrorCorner v-if="inventories.summary && !training" :summary="inventories.summary" />
      </div>
      <div v-if="training" class="grow stack results"><RunCard :history="training.history ?? []" /></div>
      <template v-else-if="inventories.inventory && inventories.summary">
        <div class="grow stack results">
          <StaleBanner :summary="inventories.summary" />
          <InventoryTabs :inventory="inventories.inventory" :inert="inventories.isBehind" />
        </div>
        <ClassDetail
          v-if="chosenClass"
          :key="chosenClass.id"
          :inventory="inventories.inventory"
          :contour-class="chosenClass"
          @close="inventories.classId = undefined"
        />
      </template>
      <EmptyState
        v-else-if="inventories.summaries?.length === 0"
        :icon="LayoutGrid"
        :title="t('classes.emptyTitle')"
        :hint="t('classes.emptyHint')"
      />
    </div>
    <InventoryDialog v-if="task" :task @close="task = undefined" />
  </div>
</template>

<style scoped>
.side-panel.controls {
  display: flex;
  flex-direction: column;
  padding: 0;
}

.form {
  gap: 8px;
  min-height: 120px;
  padding: 12px 14px;
  overflow-y: auto;
}

.results {
  padding: 12px 14px;
  overflow-y: auto;
}
</style>
