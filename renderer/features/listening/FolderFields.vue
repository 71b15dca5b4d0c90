<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { columnOf, hasNumericSteps, seriesIn, varyingColumns } from '../../../core/methods/listening/sound-layout.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { fileNameOf } from '../../shell/paths.ts'
import FormField from '../../widgets/FormField.vue'
import QuestionField from './QuestionField.vue'
import { useTestForm } from './test-form.ts'

const draft = useTestForm()
const { form } = draft
const picker = usePathPicker()
const layout = computed(() => draft.examined?.layout)
const columns = computed(() => (layout.value ? varyingColumns(layout.value) : []))
const complete = computed(() => columns.value.filter((it) => layout.value && !columnOf(layout.value, it).includes('')))
const series = computed(() => (layout.value ? seriesIn(layout.value) : []))
const steps = computed(() => series.value[0]?.steps.map(({ value }) => value).join(', '))

async function chooseFolder(): Promise<void> {
  const [folder] = await picker.choose({ kind: 'folders', title: t('listen.folder.choose') })
  if (folder) draft.chooseFolder(folder)
}

async function chooseTable(): Promise<void> {
  const [table] = await picker.choose({ kind: 'files', title: t('listen.folder.chooseTable'), start: form.folder })
  if (table) draft.chooseFolder(form.folder, table)
}

function toggleSeries(column: string): void {
  const others = layout.value?.within.filter((it) => it !== column) ?? []
  form.within = layout.value?.within.includes(column) ? others : [...others, column]
}

function chooseAlong(event: Event): void {
  form.along = (event.target as HTMLSelectElement).value
  form.within = undefined
}
</script>

<template>
  <section class="stack">
    <h2>{{ t('listen.form.sounds') }}</h2>
    <div class="row">
      <button type="button" @click="chooseFolder"><FolderOpen />{{ t('listen.folder.choose') }}</button>
      <button v-if="form.folder" type="button" @click="chooseTable">{{ t('listen.folder.chooseTable') }}</button>
    </div>
    <p v-if="!form.folder" class="muted">{{ t('listen.folder.hint') }}</p>
    <p v-else class="muted wrap">{{ form.folder }}</p>
    <p v-if="draft.examined?.problem" class="banner danger wrap" role="alert">{{ say(draft.examined.problem) }}</p>
    <template v-if="layout">
      <p>
        {{
          draft.examined?.table
            ? t('listen.folder.found', { sounds: layout.values.length, table: fileNameOf(draft.examined.table) })
            : t('listen.folder.numbered', { sounds: layout.values.length })
        }}
      </p>
      <p v-for="({ reason }, at) in draft.examined?.warnings" :key="at" class="banner warning wrap">
        {{ say(reason) }}
      </p>
      <FormField :label="t('listen.folder.along')" :hint="steps">
        <select :value="layout.along" @change="chooseAlong">
          <option v-for="column in complete" :key="column">{{ column }}</option>
        </select>
      </FormField>
      <details v-if="columns.length > 1">
        <summary class="wrap">
          {{ t('listen.folder.series', { count: series.length }) }}
          <span class="muted">{{ layout.within.join(', ') }}</span>
        </summary>
        <p class="muted small">{{ t('listen.folder.seriesHint') }}</p>
        <div class="row columns">
          <label v-for="column in columns.filter((it) => it !== layout?.along)" :key="column" class="row gap-4">
            <input type="checkbox" :checked="layout.within.includes(column)" @change="toggleSeries(column)" />{{
              column
            }}
          </label>
        </div>
      </details>
      <FormField v-if="form.design === 'ax' && hasNumericSteps(layout)" :label="t('listen.folder.apart')">
        <input v-model="form.apart" type="number" min="1" required />
      </FormField>
    </template>
    <QuestionField />
    <FormField
      v-if="form.design === 'identification'"
      :label="t('listen.folder.answers')"
      :hint="t('listen.folder.answersHint')"
    >
      <textarea v-model="form.answers" rows="3" required :placeholder="t('listen.folder.answersExample')" />
    </FormField>
    <label class="row"><input v-model="form.matchLevels" type="checkbox" />{{ t('listen.folder.matchLevels') }}</label>
  </section>
</template>

<style scoped>
.columns {
  flex-wrap: wrap;
}
</style>
