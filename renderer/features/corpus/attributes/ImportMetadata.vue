<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { OutputOf } from '../../../../core/contract.ts'
import { t } from '../../../i18n/index.ts'
import { fileNameOf } from '../../../shell/paths.ts'
import IconButton from '../../../widgets/IconButton.vue'
import { useImporting } from '../importing.ts'

// The tables of an import, and the attributes that they and the paths give.
const { preview } = defineProps<{ preview?: OutputOf<'corpus.preview'> }>()
const replacesTyped = defineModel<boolean>({ required: true })
const importing = useImporting()
const offered = computed(() => preview?.tables.filter(({ unread }) => unread.length > 0) ?? [])

function readingOf(path: string): string {
  const tables = preview?.tables.filter((table) => table.path === path) ?? []
  return tables
    .map(({ keys, rows, used }) => t('corpus.attributes.reading', { used, count: rows, keys: keys.join(', ') }))
    .join('; ')
}
</script>

<template>
  <div v-for="path in importing.metadata" :key="path" class="row">
    <p class="grow clip" :title="path">
      {{ fileNameOf(path) }} <span class="muted">{{ readingOf(path) }}</span>
    </p>
    <IconButton
      :icon="X"
      :label="t('corpus.attributes.dropTable', { name: fileNameOf(path) })"
      @click="importing.metadata = importing.metadata.filter((it) => it !== path)"
    />
  </div>
  <div v-for="{ path, unread } in offered" :key="path" class="banner">
    <p class="grow wrap">{{ t('corpus.attributes.offer', { name: fileNameOf(path), columns: unread.join(', ') }) }}</p>
    <button type="button" @click="importing.addMetadata([path])">{{ t('corpus.attributes.take') }}</button>
  </div>
  <table v-if="preview?.attributes.length" class="plain">
    <thead>
      <tr>
        <th>{{ t('corpus.attributes.name') }}</th>
        <th>{{ t('corpus.attributes.values') }}</th>
        <th class="number">{{ t('corpus.attributes.newFor') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, count, distinct, examples, ...whose } in preview.attributes" :key="`${whose.of} ${name}`">
        <td class="wrap">{{ name }}</td>
        <td class="wrap">{{ examples.join(', ') }}{{ distinct > examples.length ? ` … (${distinct})` : '' }}</td>
        <td class="number holders">
          {{ t(whose.of === 'speaker' ? 'corpus.attributes.speakers' : 'corpus.recordings', { count }) }}
        </td>
      </tr>
    </tbody>
  </table>
  <label v-if="preview?.typedAttributes || replacesTyped" class="row">
    <input v-model="replacesTyped" type="checkbox" />{{ t('corpus.attributes.replaceTyped') }}
  </label>
</template>

<style scoped>
.holders {
  white-space: nowrap;
}
</style>
