<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { OutputOf, PathRequest } from '../../../core/contract.ts'
import { causeOf } from '../../../core/errors.ts'
import { t } from '../../i18n/index.ts'
import { pathWithin } from '../paths.ts'
import { useSettings } from '../settings.ts'
import FormField from '../../widgets/FormField.vue'
import IconButton from '../../widgets/IconButton.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import VirtualList from '../../widgets/VirtualList.vue'
import { call } from './api.ts'
import type { Text } from '../../../core/output/message.ts'
import { asSentence, say } from '../../i18n/messages.ts'

type Listing = OutputOf<'files.browse'>

const { request } = defineProps<{ request: PathRequest & { answer(paths: string[]): Promise<void> } }>()

const settings = useSettings()
const listing = shallowRef<Listing>()
const typed = ref('')
const newName = ref(request.name ?? '')
const picked = ref<string[]>([])
const problem = shallowRef<Text>('')

const picksFiles = request.kind === 'files' || request.kind === 'open-project'
const asksName = request.kind === 'new-project' || request.kind === 'out-folder'
const entries = computed(() =>
  (listing.value?.entries ?? []).filter(
    ({ name, isFolder }) => isFolder || !request.kind.endsWith('project') || name.endsWith('.tonewright'),
  ),
)

async function show(folder: string | undefined): Promise<boolean> {
  const typedBefore = typed.value
  try {
    listing.value = await call('files.browse', { folder })
  } catch (error) {
    problem.value = causeOf(error)
    return false
  }
  // What was typed while the folder was being read stays.
  if (typed.value === typedBefore) typed.value = listing.value.folder
  picked.value = []
  problem.value = ''
  return true
}

function press({ path, isFolder }: Listing['entries'][number]): void {
  if (isFolder) void show(path)
  else if (request.kind === 'open-project') answer([path])
  else picked.value = picked.value.includes(path) ? picked.value.filter((it) => it !== path) : [...picked.value, path]
}

function answer(paths: string[]): void {
  if (listing.value) settings.values[request.kind === 'out-folder' ? 'lastExport' : 'lastFolder'] = listing.value.folder
  request.answer(paths).catch((error: unknown) => (problem.value = causeOf(error)))
}

/** A typed path is a folder to show or, where files are wanted, a file to take. */
async function go(): Promise<void> {
  if (!(await show(typed.value)) && picksFiles) answer([typed.value])
}

async function confirm(): Promise<void> {
  if (picksFiles) return picked.value.length > 0 ? answer(picked.value) : go()
  if (!(await show(typed.value)) || !listing.value) return
  const { folder, separator } = listing.value
  const name = newName.value.trim()
  answer([name || request.kind === 'new-project' ? pathWithin(folder, name, separator) : folder])
}

void show(request.start ?? (settings.values.lastFolder || undefined)).then((shown) => shown || show(undefined))
</script>

<template>
  <ModalDialog :title="request.title" :width="600" @close="request.answer([])" @submit="confirm">
    <div class="row">
      <IconButton :icon="ArrowUp" :label="t('shell.picker.up')" @click="show(listing?.parent)" />
      <input v-model="typed" class="grow" :aria-label="t('shell.picker.path')" autofocus @keydown.enter.prevent="go" />
    </div>
    <p v-if="problem" class="banner danger wrap" role="alert">{{ asSentence(say(problem)) }}</p>
    <VirtualList v-slot="{ item }" :key="listing?.folder" class="card entries" :items="entries" :row-height="28">
      <button
        type="button"
        class="entry"
        :disabled="!item.isFolder && !picksFiles"
        :aria-pressed="item.isFolder ? undefined : picked.includes(item.path)"
        @click="press(item)"
      >
        <component :is="item.isFolder ? Folder : File" /><span class="clip">{{ item.name }}</span>
      </button>
    </VirtualList>
    <FormField
      v-if="asksName"
      :label="t(request.kind === 'new-project' ? 'shell.picker.projectName' : 'shell.picker.newFolder')"
    >
      <input v-model="newName" :required="request.kind === 'new-project'" />
    </FormField>
    <template #buttons>
      <button type="submit" class="primary" :disabled="!listing">
        {{ t(`shell.picker.confirm.${request.kind}`) }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.entries {
  height: 300px;
}
</style>
