<script setup lang="ts">
import { ChevronDown, ChevronRight, Dot } from '@lucide/vue'
import { TreeItem, TreeRoot, TreeVirtualizer } from 'reka-ui'
import { computed, type VNode } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { printed } from '../../../../core/output/figures/numbers.ts'
import type { TreeStream } from '../../../../core/methods/hsmm/describe/descriptions.ts'
import { shownCell, shownColumns, type ShownColumn } from '../../../../core/output/table.ts'
import { say } from '../../../i18n/messages.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useModelSets } from '../model-sets.ts'
import { branchesOf, type Branch } from './branches.ts'

const OPEN_LEVELS = 3
const INDENT_PIXELS = 14
/** Until it is measured: a long question takes more lines. */
const ROW_PIXELS = 26

/** The duration tree has no state. */
const { summary, stream, state } = defineProps<{ summary: ModelSummary; stream: TreeStream; state?: number }>()
const { loaded: tree } = useLoaded(
  () => ({ name: summary.name, created: summary.created, stream, state }),
  async ({ name, created, stream, state }) => ({
    ...(await ask('models.tree', { name, stream, state, tables: true })),
    key: `${name} ${created} ${stream} ${state}`,
  }),
)
const branches = computed(() => branchesOf(tree.value?.entries ?? []))
const columns = computed(() => (tree.value?.table ? shownColumns(tree.value.table) : []))
const { choices } = useModelSets()

const shown = (place: number, column: ShownColumn): string =>
  say(shownCell(tree.value?.table?.rows[place][column.index] ?? null, column, printed))
const keyOf = ({ place }: Branch): string => String(place)
const keysDownTo = (levels: number, from: Branch[]): string[] =>
  levels > 0
    ? from.flatMap((branch) => (branch.children ? [keyOf(branch), ...keysDownTo(levels - 1, branch.children)] : []))
    : []
const firstKeys = (): string[] => keysDownTo(OPEN_LEVELS, branches.value.slice(0, 1))
const allKeys = computed(() => branches.value.filter(({ children }) => children).map(keyOf))
const expanded = computed({
  get: () => choices.branches[tree.value?.key ?? ''] ?? firstKeys(),
  set: (keys) => (choices.branches[tree.value?.key ?? ''] = keys),
})
const isAllOpen = computed(() => expanded.value.length >= allKeys.value.length)

const save = (): Promise<void> => saveToFolder((out) => ask('models.tree', { name: summary.name, stream, state, out }))
</script>

<template>
  <p v-if="!tree" class="muted">{{ t('models.loading') }}</p>
  <template v-else>
    <div class="row">
      <p class="grow muted small">
        {{ t('models.trees.explanation') }}
        {{ t(branches.length === 1 ? 'models.trees.unsplit' : `models.trees.${stream}Hint`) }}
      </p>
      <button v-if="allKeys.length > firstKeys().length" @click="expanded = isAllOpen ? firstKeys() : allKeys">
        {{ t(isAllOpen ? 'models.trees.collapse' : 'models.trees.expand') }}
      </button>
      <button @click="save">{{ t('drawer.saveCsv') }}</button>
    </div>
    <div :key="tree.key" class="card frame flex-column">
      <div class="row line headings muted small" aria-hidden="true">
        <span class="grow"
          >{{ say(tree.title) }} · {{ t('models.trees.leaves', { count: tree.entries[0].leaves }) }}</span
        >
        <span v-for="{ key, title } in columns" :key class="figure">{{ say(title) }}</span>
      </div>
      <TreeRoot
        v-model:expanded="expanded"
        as="div"
        class="scroller"
        :items="branches.slice(0, 1)"
        :get-key="keyOf"
        :aria-label="say(tree.title)"
      >
        <TreeVirtualizer
          v-slot="{ item: { bind, level, value }, virtualizer }"
          :estimate-size="ROW_PIXELS"
          :text-content="({ from }) => say(from?.words ?? '')"
        >
          <TreeItem
            v-slot="{ isExpanded }"
            v-bind="bind"
            class="row line"
            as="div"
            @vue:mounted="({ el }: VNode) => virtualizer.measureElement(el as Element)"
          >
            <span class="row grow gap-4" :style="{ paddingLeft: `min(60%, ${INDENT_PIXELS * (level - 1)}px)` }">
              <component :is="value.children ? (isExpanded ? ChevronDown : ChevronRight) : Dot" class="muted" />
              <span v-if="value.from" class="wrap" :title="value.from.question">
                {{ say(value.from.words) }}
                <strong>{{
                  t(value.from.answer === 'yes' ? 'models.trees.answers.yes' : 'models.trees.answers.no')
                }}</strong>
              </span>
              <strong v-else>{{ t('models.trees.root') }}</strong>
              <span v-if="!isExpanded" class="muted small below">
                {{ value.children ? t('models.trees.leaves', { count: value.entry.leaves }) : t('models.trees.leaf') }}
              </span>
            </span>
            <span v-for="column in columns" :key="column.key" class="figure">
              <span class="for-readers">{{ say(column.title) }}</span>{{ shown(value.place, column) }}
            </span>
          </TreeItem>
        </TreeVirtualizer>
      </TreeRoot>
    </div>
  </template>
</template>

<style scoped>
.frame {
  min-height: 0;
}

.scroller,
.headings {
  overflow-y: auto;
  scrollbar-gutter: stable;
}

.line {
  position: relative;
  gap: 0;
  width: 100%;
  padding: 3px 12px 3px 6px;
}

.line[aria-expanded] {
  cursor: pointer;
}

.scroller .line:hover {
  background: var(--hover);
}

.headings {
  flex: none;
  align-items: end;
  padding-left: 12px;
  border-bottom: 1px solid var(--line);
}

.below {
  flex: none;
  margin-left: 4px;
}

.figure {
  flex: none;
  width: 66px;
  padding-left: 8px;
  text-align: right;
}
</style>
