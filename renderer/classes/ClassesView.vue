<script setup lang="ts">
import { Download, LayoutGrid, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useCorpus } from '../corpus/corpus.ts'
import { t } from '../i18n/index.ts'
import { exportToFolder } from '../shell/export-to-folder.ts'
import { useJobs } from '../shell/jobs.ts'
import { useNavigation } from '../shell/navigation.ts'
import { ask } from '../shell/project.ts'
import EmptyState from '../widgets/EmptyState.vue'
import IconButton from '../widgets/IconButton.vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import ClassDetail from './ClassDetail.vue'
import ClassGallery from './ClassGallery.vue'
import ErrorCard from './ErrorCard.vue'
import { useInventories } from './inventories.ts'
import TrainingForm from './TrainingForm.vue'

const inventories = useInventories()
const corpus = useCorpus()
const jobs = useJobs()
const navigation = useNavigation()
const removing = ref<string>()

const training = computed(() => jobs.of('classes.learn'))
const chosenClass = computed(() => inventories.inventory?.classes.find(({ id }) => id === inventories.classId))
const lacksCorpus = computed(() => corpus.isLoaded && corpus.recordings.every(({ analysis }) => analysis === 'none'))

function remove(name: string): Promise<unknown> {
  removing.value = undefined
  return ask('classes.remove', { name })
}
</script>

<template>
  <div class="view">
    <header class="view-header">
      <h1 class="grow">{{ t('shell.views.classes') }}</h1>
      <template v-if="inventories.summary">
        <select
          :value="inventories.summary.name"
          :aria-label="t('classes.inventory')"
          @change="inventories.chosenName = ($event.target as HTMLSelectElement).value"
        >
          <option v-for="{ name, classes } in inventories.summaries" :key="name" :value="name">
            {{ name }} ({{ t('classes.count', { count: classes }) }})
          </option>
        </select>
        <IconButton :icon="Trash2" :label="t('classes.remove')" @click="removing = inventories.summary.name" />
        <button @click="exportToFolder({ what: 'inventory', name: inventories.summary.name })">
          <Download />{{ t('classes.export') }}
        </button>
      </template>
    </header>
    <EmptyState
      v-if="lacksCorpus"
      :icon="LayoutGrid"
      :title="t('classes.needsCorpusTitle')"
      :hint="t('classes.needsCorpusHint')"
    >
      <button class="primary" @click="navigation.go('corpus')">{{ t('label.goToCorpus') }}</button>
    </EmptyState>
    <div v-else class="view-body">
      <TrainingForm />
      <div v-if="training" class="grow stack results"><ErrorCard :history="training.history ?? []" /></div>
      <template v-else-if="inventories.inventory">
        <div class="grow stack results">
          <p v-if="inventories.summary?.stale" class="banner warning">{{ t('classes.stale') }}</p>
          <ErrorCard :history="inventories.inventory.history" :summary="inventories.inventory.summary" />
          <ClassGallery v-model="inventories.classId" :inventory="inventories.inventory" />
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
    <ModalDialog v-if="removing" :title="t('classes.remove')" @close="removing = undefined" @submit="remove(removing)">
      <p class="wrap">{{ t('classes.confirmRemove', { name: removing }) }}</p>
      <template #buttons
        ><button class="primary">{{ t('classes.delete') }}</button></template
      >
    </ModalDialog>
  </div>
</template>

<style scoped>
.results {
  gap: 14px;
  padding: 14px;
  overflow-y: auto;
}
</style>
