<script setup lang="ts">
import { computed, reactive } from 'vue'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import SelectionFields from '../corpus/SelectionFields.vue'
import { useModelSets } from './model-sets.ts'
import { freeName } from './training/presets.ts'

/** `source` is a model set's name or, for an import, a file. */
export interface ModelSetTask {
  kind: 'apply' | 'import' | 'remove'
  source: string
}

const { task } = defineProps<{ task: ModelSetTask }>()
const emit = defineEmits<{ close: [] }>()

const modelSets = useModelSets()
const target = reactive<{ name: string; speaker: string[]; corpus?: string }>({
  name: freeName(
    task.kind === 'apply' ? t('models.dialogs.appliedName', { source: task.source }) : t('models.dialogs.importedName'),
    modelSets.names,
  ),
  speaker: [],
})
const replaces = computed(() => modelSets.names.includes(target.name))

async function run(): Promise<void> {
  const { kind, source } = task
  emit('close')
  if (kind === 'remove')
    useUndo().offer(t('shell.undo.deleted', { name: source }), (await ask('models.remove', { name: source })).batch)
  else if (kind === 'apply') await modelSets.show(await ask('models.apply', { from: source, ...target }))
  else await modelSets.show(await ask('models.import', { file: source, ...target }))
}
</script>

<template>
  <ModalDialog :title="t(`models.dialogs.${task.kind}.title`)" @close="emit('close')" @submit="run">
    <p class="wrap">{{ t(`models.dialogs.${task.kind}.text`, { source: task.source }) }}</p>
    <template v-if="task.kind !== 'remove'">
      <FormField
        :label="t('classes.form.name')"
        :hint="replaces ? t('models.form.replaces', { names: target.name }) : undefined"
      >
        <input v-model.trim="target.name" required />
      </FormField>
      <SelectionFields :model-value="target" />
    </template>
    <template #buttons
      ><button class="primary">{{ t(`classes.dialogs.${task.kind}.confirm`) }}</button></template
    >
  </ModalDialog>
</template>
