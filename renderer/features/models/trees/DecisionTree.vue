<script setup lang="ts">
import { ChevronDown, ChevronRight, Dot } from '@lucide/vue'
import { TreeItem, TreeRoot, TreeVirtualizer } from 'reka-ui'
import { computed, ref, watch, type VNode } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { printed, rounded } from '../../../../core/output/figures/numbers.ts'
import type { TreeStream } from '../../../../core/methods/hsmm/describe/descriptions.ts'
import { say } from '../../../i18n/messages.ts'
import { t } from '../../../i18n/index.ts'
import { saveTable } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { english } from '../../../../core/output/message.ts'
import { branchesOf, type Branch } from './branches.ts'
import { treeColumns } from './tree-columns.ts'

const OPEN_LEVELS = 3
const INDENT_PIXELS = 14
/** Until it is measured: a long question takes more lines. */
const ROW_PIXELS = 26

/** The duration tree has no state. */
const { summary, stream, state } = defineProps<{ summary: ModelSummary; stream: TreeStream; state?: number }>()
const { loaded: tree } = useLoaded(
  () => ({ name: summary.name, created: summary.created, stream, state }),
  ({ name, stream, state }) => ask('models.tree', { name, stream, state }),
)
const branches = computed(() => branchesOf(tree.value?.entries ?? []))
const columns = computed(() => (tree.value ? treeColumns(tree.value.entries[0]) : []))
const expanded = ref<string[]>([])

const shown = (figure?: number): string => (figure === undefined ? '–' : printed(figure))
const stored = (figure?: number): number | string => (figure === undefined ? '' : rounded(figure))
const keyOf = ({ place }: Branch): string => String(place)
const keysDownTo = (levels: number, from: Branch[]): string[] =>
  levels > 0
    ? from.flatMap((branch) => (branch.children ? [keyOf(branch), ...keysDownTo(levels - 1, branch.children)] : []))
    : []
const firstKeys = (): string[] => keysDownTo(OPEN_LEVELS, branches.value.slice(0, 1))
const allKeys = computed(() => branches.value.filter(({ children }) => children).map(keyOf))
const isAllOpen = computed(() => expanded.value.length >= allKeys.value.length)
watch(branches, () => (expanded.value = firstKeys()))

function save(): Promise<void> {
  const rows = branches.value.map(({ place, from, entry }) => [
    ...[place, from?.parent ?? '', from?.question ?? '', english(from?.words ?? ''), from?.answer ?? '', entry.leaves],
    ...columns.value.map(({ read }) => stored(read(entry))),
  ])
  const fields = ['node', 'parent', 'question', 'words', 'answer', 'leaves', ...columns.value.map(({ field }) => field)]
  return saveTable([summary.name, 'tree', stream === 'f0' ? [] : stream, state ?? []].flat().join('-'), fields, rows)
}
</script>

<template>
  <p v-if="!tree" class="muted">{{ t('models.loading') }}</p>
  <template v-else>
    <div class="row">
      <p class="grow muted small">
        {{ t(branches.length === 1 ? 'models.trees.unsplit' : `models.trees.${stream}Hint`) }}
      </p>
      <button v-if="allKeys.length > firstKeys().length" @click="expanded = isAllOpen ? firstKeys() : allKeys">
        {{ t(isAllOpen ? 'models.trees.collapse' : 'models.trees.expand') }}
      </button>
      <button @click="save">{{ t('drawer.saveCsv') }}</button>
    </div>
    <div :key="`${tree.name} ${tree.title}`" class="card frame flex-column">
      <div class="row line headings muted small" aria-hidden="true">
        <span class="grow"
          >{{ say(tree.title) }} · {{ t('models.trees.leaves', { count: tree.entries[0].leaves }) }}</span
        >
        <span v-for="{ heading } in columns" :key="heading" class="figure">{{ heading }}</span>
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
            <span v-for="{ heading, read } in columns" :key="heading" class="figure">
              <span class="for-readers">{{ heading }}</span>{{ shown(read(value.entry)) }}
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
