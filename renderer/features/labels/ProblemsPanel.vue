<script setup lang="ts">
import { computed, ref } from 'vue'
import { say } from '../../i18n/messages.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import DrawerLayout from './DrawerLayout.vue'
import { useProblems } from './problems.ts'
import SpotList from '../../widgets/SpotList.vue'

const problems = useProblems()
const chosenCode = ref<string>()
const all = computed(() =>
  (problems.list ?? []).map((problem) => ({ ...problem, start: problem.time, end: problem.time })),
)
const kinds = computed(() => Map.groupBy(all.value, ({ code }) => code))
const shown = computed(() => kinds.value.get(chosenCode.value ?? '') ?? all.value)
</script>

<template>
  <DrawerLayout>
    <template #controls>
      <button
        v-for="[code, own] in kinds"
        :key="code"
        class="entry"
        :aria-pressed="code === chosenCode"
        @click="chosenCode = code === chosenCode ? undefined : code"
      >
        <span class="grow clip">{{ code.replaceAll('-', ' ') }}</span>{{ own.length }}
      </button>
    </template>
    <template #heading>
      <p class="grow clip" role="status">
        {{ all.length > 0 ? t('drawer.problems.summary', { count: all.length }) : t('drawer.problems.none') }}
      </p>
      <button data-drawer-focus="problems" @click="problems.reload">{{ t('drawer.problems.again') }}</button>
      <button v-if="all.length > 0" @click="saveToFolder((out) => ask('labels.check', { out }))">
        {{ t('drawer.saveCsv') }}
      </button>
    </template>
    <SpotList v-slot="{ row }" :rows="shown" :label="t('drawer.tabs.problems')">
      <span class="grow clip" :title="say(row.message)">{{ say(row.message) }}</span>
    </SpotList>
  </DrawerLayout>
</template>
