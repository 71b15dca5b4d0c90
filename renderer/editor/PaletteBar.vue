<script setup lang="ts">
import { computed } from 'vue'
import { useVersions } from '../features/labels/adjudication/versions.ts'
import { t } from '../i18n/index.ts'
import { canRun, keysOf, runAction } from '../shell/actions/actions.ts'
import { chordLabel } from '../shell/actions/keys.ts'
import { computedByValue } from '../widgets/computed-by-value.ts'
import { useEditor } from './editing/editor.ts'
import { paletteEntries, type PaletteEntry } from './editing/palette-keys.ts'
import { useSelection } from './selection.ts'

const PHRASE_ACTIONS = [
  'accentEarlier',
  'accentLater',
  'togglePhraseBoundary',
  'phraseBoundaryEarlier',
  'phraseBoundaryLater',
] as const

const selection = useSelection()
const editor = useEditor()
const entries = computedByValue(() => paletteEntries().map((entry) => ({ ...entry, apply: undefined })))
const versions = useVersions()
const phraseActions = computed(() =>
  selection.editableTier?.role === 'phrase' && !versions.family ? PHRASE_ACTIONS.filter(canRun) : [],
)
const hint = computed(() => {
  if (versions.family) return t('drawer.adjudication.hint')
  return t(selection.editableTier ? 'label.freeText' : selection.tier ? 'label.derivedHint' : 'label.noTiers')
})

/** The entry is looked up again when its turn comes, since the tier may have changed by then. */
function press({ kind, text }: Pick<PaletteEntry, 'kind' | 'text'>): unknown {
  return editor.inTurn(() =>
    paletteEntries()
      .find((entry) => entry.kind === kind && entry.text === text)
      ?.apply(),
  )
}
</script>

<template>
  <div class="palette" role="toolbar" :aria-label="t('label.palette')">
    <button
      v-for="entry in entries"
      :key="`${entry.kind} ${entry.text}`"
      :class="entry.kind"
      :title="entry.meaning"
      :aria-keyshortcuts="entry.key"
      @mousedown.prevent
      @click="press(entry)"
    >
      <span v-if="entry.swatch" class="swatch" :style="{ background: `var(--${entry.swatch})` }" />
      {{ entry.text }}<kbd v-if="entry.key" aria-hidden="true">{{ entry.key }}</kbd>
    </button>
    <button v-for="action in phraseActions" :key="action" data-repeats @mousedown.prevent @click="runAction(action)">
      {{ t(`actions.${action}`) }}<kbd aria-hidden="true">{{ chordLabel(keysOf(action)[0]) }}</kbd>
    </button>
    <p v-if="entries.length + phraseActions.length === 0" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
/* One height for every tier, so that the lanes stay put under the pointer. ToBI's 33 tones fit it at 1280 px. */
.palette {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-content: start;
  gap: 3px;
  height: 61px;
  padding: 4px 8px;
  overflow-y: auto;
}

button {
  gap: 3px;
  height: 25px;
  padding: 0 2px 0 4px;
  font-size: 12px;
  font-weight: 600;
}

button:not(:has(kbd)) {
  padding-right: 4px;
}

kbd {
  padding: 0 3px;
  border: none;
  color: var(--muted);
}

.swatch {
  width: 10px;
  height: 10px;
}

.mark {
  border-style: dashed;
  border-color: var(--line-strong);
}

.label + :not(.label),
.mark + .sequence {
  margin-left: 10px;
}
</style>
