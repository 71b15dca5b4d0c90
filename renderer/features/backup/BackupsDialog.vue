<script setup lang="ts">
import { computed, ref } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { failureOf } from '../../../core/errors.ts'
import { call } from '../../shell/host/api.ts'
import { dateAndTime, t } from '../../i18n/index.ts'
import { useNotices } from '../../shell/notices.ts'
import { fileNameOf } from '../../shell/paths.ts'
import { useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import ModalDialog from '../../widgets/ModalDialog.vue'
import type { Text } from '../../../core/output/message.ts'
import { tableOf, type Column } from '../../../core/output/table.ts'
import { asSentence, say } from '../../i18n/messages.ts'
import DataTable from '../../widgets/DataTable.vue'

type WorkCounts = NonNullable<OutputOf<'backup.restore'>['setAside']>
type WorkKind = keyof WorkCounts

const COUNTS = ['recordings', 'labels', 'edits', 'inventories', 'modelSets', 'peaks', 'answers'] as const

const { path, failure = undefined } = defineProps<{ path: string; failure?: Text }>()
const emit = defineEmits<{ close: [] }>()
const project = useProject()
const { loaded, reload } = useLoaded(
  () => ({ project: path }),
  (input) => call('backup.list', input),
)
const chosenName = ref<string>()
const backups = computed(() => loaded.value?.backups ?? [])
const chosen = computed(() => backups.value.find(({ name }) => name === chosenName.value))
const losses = computed(() => workInWords(chosen.value?.lacks))
const gains = computed(() => workInWords(chosen.value?.adds))
const isBusy = ref(false)
const trouble = ref(failure)
const localTime = (time: string): string => dateAndTime(time, { dateStyle: 'medium', timeStyle: 'medium' })
const table = computed(() =>
  tableOf(backups.value, [
    ['time', 'time', { title: t('safety.backups.columns.time') }],
    [
      'kind',
      ({ kind, contents }) => (contents ? t(`safety.backups.kinds.${kind}`) : t('safety.backups.unreadable')),
      { title: t('safety.backups.columns.kind') },
    ],
    ...COUNTS.map((key): Column<OutputOf<'backup.list'>['backups'][number]> => [
      key,
      ({ contents }) => contents?.[key],
      { title: t(`safety.backups.columns.${key}`) },
    ]),
  ]),
)

/** Empty for no work. */
function workInWords(counts?: WorkCounts | null): string {
  const kinds = Object.entries(counts ?? {}) as [WorkKind, number][]
  return kinds.map(([kind, count]) => t(`safety.backups.work.${kind}`, { count })).join(t('safety.backups.comma'))
}

/** A notice would lie behind the dialog, so failures are shown in it. */
async function attempt(work: () => Promise<unknown>): Promise<void> {
  isBusy.value = true
  await work().catch((error: unknown) => (trouble.value = failureOf(error).message))
  isBusy.value = false
}

const backUp = (): Promise<void> => attempt(() => call('backup.make', { project: path }).finally(reload))

async function restore(): Promise<void> {
  if (!chosen.value) return
  const { name, time } = chosen.value
  const wasOpen = project.current?.path === path
  if (wasOpen && !(await project.mayLeave())) return
  // Closing first cancels the project's jobs, and leaves no view holding what is about to go.
  if (wasOpen) await project.close()
  try {
    const { warnings, keptNewest } = await call('backup.restore', { project: path, backup: name })
    const notices = useNotices()
    notices.show({ tone: 'done', text: t('safety.backups.restored', { time: localTime(time) }) })
    if (keptNewest) notices.show({ tone: 'warning', text: t('safety.backups.keptNewest') })
    for (const { reason } of warnings.slice(0, 2)) notices.show({ tone: 'warning', text: () => say(reason) })
  } catch (error) {
    if (wasOpen) await project.open(path)
    throw error
  }
  emit('close')
  await project.open(path)
}
</script>

<template>
  <ModalDialog
    :title="t('safety.backups.title', { name: fileNameOf(path) })"
    :width="920"
    @close="emit('close')"
    @submit="attempt(restore)"
  >
    <p v-if="trouble" class="banner danger wrap" role="alert">{{ asSentence(say(trouble)) }}</p>
    <p v-if="loaded" class="muted">
      {{ t(loaded.backups.length > 0 ? 'safety.backups.hint' : 'safety.backups.none') }}
    </p>
    <DataTable v-if="backups.length > 0" :table :label="t('safety.backups.title', { name: fileNameOf(path) })">
      <template #time="{ row }">
        <label class="row">
          <input
            v-model="chosenName"
            type="radio"
            name="backup"
            :value="backups[row].name"
            :disabled="!backups[row].contents"
          />{{ localTime(backups[row].time) }}
        </label>
      </template>
    </DataTable>
    <div class="stack losses" role="status">
      <p v-if="gains" class="banner wrap">{{ t('safety.backups.gains', { work: gains }) }}</p>
      <p v-if="losses" class="banner warning wrap">{{ t('safety.backups.losses', { work: losses }) }}</p>
    </div>
    <template #buttons>
      <button v-if="!failure" type="button" :disabled="isBusy" @click="backUp">{{ t('safety.backups.now') }}</button>
      <button class="primary" :disabled="isBusy || !chosen">{{ t('safety.backups.restore') }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.losses {
  position: sticky;
  bottom: 0;
  background: var(--surface);
}
</style>
