<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref, useTemplateRef, watchEffect } from 'vue'
import { queued, useEditor } from '../../../editor/editing/editor.ts'
import { focusSignals } from '../../../editor/focus-signals.ts'
import { useVocabularies } from '../../../editor/vocabularies.ts'
import { t } from '../../../i18n/index.ts'
import { runAction, useActions } from '../../../shell/actions/actions.ts'
import IconButton from '../../../widgets/IconButton.vue'
import { useAdjudication } from './adjudication.ts'
import { useVersions } from './versions.ts'

const adjudication = useAdjudication()
const versions = useVersions()
const editor = useEditor()
const vocabularies = useVocabularies()
const field = useTemplateRef('field')
watchEffect(() => (adjudication.labelField = field.value))
const typed = ref('')
const knownLabels = computed(() => vocabularies.of(versions.ordered.at(0))?.labels ?? [])

const press = (character: string): unknown => adjudication.decisionFor(character)?.()
useActions(
  queued({ nextDifference: () => adjudication.step(1), previousDifference: () => adjudication.step(-1) }),
  () => adjudication.isOpen,
)
useActions(
  queued({
    takeFirstVersion: () => press('1'),
    takeSecondVersion: () => press('2'),
    takeNewLabel: () => press('n'),
    keepConsensus: () => press('0'),
  }),
  () => adjudication.current !== undefined,
)

function leaveField(): void {
  typed.value = ''
  focusSignals()
}

function settleWithLabel(): void {
  const label = typed.value.trim().toWellFormed()
  leaveField()
  void editor.inTurn(() => adjudication.settle({ label }))
}
</script>

<template>
  <div v-if="adjudication.isOpen" class="bar row small" role="group" :aria-label="t('drawer.adjudication.title')">
    <select
      v-if="adjudication.tierNames.length > 1"
      :value="versions.tierName"
      :aria-label="t('drawer.adjudication.tier')"
      @change="editor.inTurn(() => adjudication.choose(($event.target as HTMLSelectElement).value))"
    >
      <option v-for="name in adjudication.tierNames" :key="name" :value="name">
        {{ name }} ({{ adjudication.totalOf(name) }})
      </option>
    </select>
    <strong v-else>{{ versions.tierName }}</strong>
    <span class="grow muted" role="status">{{
      adjudication.total > 0
        ? t('drawer.adjudication.left', { here: adjudication.here.length, all: adjudication.total })
        : t('drawer.adjudication.finished')
    }}</span>
    <template v-if="adjudication.total > 0">
      <button data-repeats @mousedown.prevent @click="runAction('previousDifference')">
        {{ t('drawer.adjudication.previous') }}
      </button>
      <button data-repeats @mousedown.prevent @click="runAction('nextDifference')">
        {{ t('drawer.adjudication.next') }}<kbd>F3</kbd>
      </button>
    </template>
    <IconButton :icon="X" :label="t('drawer.adjudication.close')" @click="adjudication.stop" />
    <form class="row choices" @submit.prevent="settleWithLabel">
      <button
        v-for="{ key, labeller, text } in adjudication.choices"
        :key
        type="button"
        :title="`${t('drawer.adjudication.take', { labeller })}: ${text}`"
        @mousedown.prevent
        @click="editor.inTurn(() => press(key))"
      >
        <kbd>{{ key }}</kbd><span class="muted">{{ labeller }}</span>
        <strong class="clip">{{ text || `(${t('drawer.agreement.nothing')})` }}</strong>
      </button>
      <template v-if="adjudication.current">
        <label class="row">
          <kbd>N</kbd>
          <input
            ref="field"
            v-model="typed"
            list="known-labels"
            :placeholder="t('drawer.adjudication.newLabel')"
            :aria-label="t('drawer.adjudication.newLabel')"
            @keydown.esc="$event.isComposing || leaveField()"
          />
          <datalist id="known-labels"><option v-for="{ text } in knownLabels" :key="text" :value="text" /></datalist>
        </label>
        <button
          type="button"
          :title="t('actions.keepConsensus')"
          @mousedown.prevent
          @click="runAction('keepConsensus')"
        >
          <kbd>0</kbd><span class="muted">{{ t('drawer.adjudication.keep') }}</span>
          <strong class="clip">{{ adjudication.current.held || `(${t('drawer.agreement.nothing')})` }}</strong>
        </button>
      </template>
    </form>
  </div>
  <div v-else-if="adjudication.waiting.length > 0" class="bar row small">
    <p class="grow clip">{{ t('drawer.adjudication.waiting', { count: adjudication.waiting.length }) }}</p>
    <button @click="runAction('adjudicate')">{{ t('drawer.adjudication.start') }}</button>
  </div>
</template>

<style scoped>
.bar {
  --control-height: 24px;
  flex: none;
  flex-wrap: wrap;
  gap: 4px 8px;
  padding: 4px 8px;
  border-bottom: 1px solid var(--line);
  white-space: nowrap;
}

/* A row of its own and of one height, so that the lanes stay put from one difference to the next. */
.choices {
  flex: 1 0 100%;
  min-width: 0;
  height: var(--control-height);
}

.choices button {
  flex: 0 1 auto;
  min-width: 0;
  padding-left: 3px;
}

.choices input {
  width: 110px;
}
</style>
