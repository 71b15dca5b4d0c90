<script setup lang="ts">
import { computed, ref } from 'vue'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { showWarnings } from '../../shell/show-warnings.ts'
import { useUndo } from '../../shell/undo.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { withoutBlanks } from '../../widgets/without-blanks.ts'
import { freeName } from '../models/training/presets.ts'
import { useInventories, type UnitSettings } from './inventories.ts'
import UnitFields from './UnitFields.vue'

/** `source` is an inventory's name or, for an import, a file. */
export interface InventoryTask {
  kind: 'write' | 'apply' | 'import' | 'remove'
  source: string
}

const { task } = defineProps<{ task: InventoryTask }>()
const emit = defineEmits<{ close: [] }>()

const inventories = useInventories()
const undo = useUndo()
const name = ref(task.kind === 'write' ? task.source : freeName(t('classes.dialogs.appliedName'), inventories.names))
const units = ref<UnitSettings>({ speaker: [], label: [] })

const isNameBlank = computed(() => task.kind !== 'remove' && name.value.trim() === '')
const nameHint = computed(() => {
  if (isNameBlank.value) return t('classes.dialogs.blankName')
  return task.kind !== 'write' && inventories.names.includes(name.value.trim()) ? t('classes.form.replaces') : undefined
})

async function run(): Promise<void> {
  const { kind, source } = task
  const applying = { name: name.value, ...withoutBlanks(units.value) }
  emit('close')
  if (kind === 'apply') await inventories.show(await ask('classes.apply', { from: source, ...applying }))
  else if (kind === 'import') await inventories.show(await ask('classes.import', { file: source, ...applying }))
  else if (kind === 'remove')
    undo.offer(t('shell.undo.deleted', { name: source }), (await ask('classes.remove', { name: source })).batch)
  else {
    const { tier, recordings, batch, warnings } = await ask('labels.fromClasses', { name: source, tier: applying.name })
    showWarnings(warnings)
    undo.offer(t('classes.dialogs.written', { tier, count: recordings }), batch)
  }
}
</script>

<template>
  <ModalDialog :title="t(`classes.dialogs.${task.kind}.title`)" @close="emit('close')" @submit="run">
    <p class="wrap">{{ t(`classes.dialogs.${task.kind}.text`, { source: task.source }) }}</p>
    <FormField v-if="task.kind !== 'remove'" :label="t('classes.form.name')" :hint="nameHint"
      ><input v-model="name" required
    /></FormField>
    <UnitFields v-if="task.kind === 'apply' || task.kind === 'import'" v-model="units" applies />
    <template #buttons
      ><button class="primary" :disabled="isNameBlank">
        {{ t(`classes.dialogs.${task.kind}.confirm`) }}
      </button></template
    >
  </ModalDialog>
</template>
