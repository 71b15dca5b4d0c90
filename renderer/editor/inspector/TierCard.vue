<script setup lang="ts">
import { ChevronDown, ChevronUp, Eye, EyeOff, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { EditableTier, LabelChange } from '../../../core/methods/annotation/edits/change.ts'
import {
  changeTier,
  checkTierName,
  moveTier,
  removeTier,
  roleForName,
} from '../../../core/methods/annotation/edits/tier-edits.ts'
import { rolesFor, type TierRole } from '../../../core/methods/annotation/tier.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import IconButton from '../../widgets/IconButton.vue'
import { changeEverywhere } from '../editing/batches.ts'
import { useEditor } from '../editing/editor.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useVocabularies } from '../vocabularies.ts'
import TierSpeaker from './TierSpeaker.vue'
import VocabularyDialog from './VocabularyDialog.vue'
import { msg } from '../../../core/output/message.ts'

const { tier } = defineProps<{ tier: EditableTier }>()
const recording = useRecording()
const selection = useSelection()
const vocabularies = useVocabularies()
const editor = useEditor()
const definesVocabulary = ref(false)

const names = computed(() => ({ name: tier.name }))
const isOpen = computed(() => (selection.tierId ?? selection.tier?.id) === tier.id)
const fitting = computed(() => vocabularies.all.filter(({ role }) => !role || rolesFor(tier.type).includes(role)))
const ownership = computed(() =>
  tier.owner === null
    ? t(tier.computedFrom === null ? 'label.tiers.ofCorpus' : 'label.tiers.ofProgram')
    : t('label.tiers.owner', { name: tier.owner }),
)
const valueOf = (event: Event): string => (event.target as HTMLInputElement).value

function rename(event: Event): unknown {
  const name = valueOf(event).trim()
  ;(event.target as HTMLInputElement).value = tier.name
  if (name !== tier.name) checkTierName(recording.tiers, name)
  const role =
    name === tier.name
      ? tier.role
      : (tier.role ?? (tier.apart ? null : roleForName(recording.tiers, { ...tier, name })))
  return change({ name, role })
}

const EDITS = {
  removeTier: (tier: string) => msg('Delete the tier {tier}', { tier }),
  moveTier: (tier: string) => msg('Move the tier {tier}', { tier }),
  changeTier: (tier: string) => msg('Change the tier {tier}', { tier }),
}

function edit(what: keyof typeof EDITS, plan: (now: EditableTier) => LabelChange[] | Promise<LabelChange[]>): unknown {
  const { id } = tier
  // Whichever tier the keys act on stays the same, wherever it goes.
  selection.tierId ??= selection.tier?.id
  return editor.inTurn(async () => {
    const now = recording.tiers.find((it) => it.id === id)
    return now && editor.commit(EDITS[what](now.name), await plan(now))
  })
}

function change(settings: Parameters<typeof changeTier>[2]): unknown {
  definesVocabulary.value = false
  return edit('changeTier', (now) => changeTier(recording.tiers, now, settings))
}

/** A tier of free text takes the role's usual vocabulary, if that fits its labels. */
function setRole(role: TierRole | null): unknown {
  return edit('changeTier', async (now) =>
    changeTier(recording.tiers, now, { role, vocabulary: now.vocabulary ?? (await vocabularies.usualFor(now, role)) }),
  )
}

/** The tier is read when the turn comes, after any change to its settings that is still on its way. */
function addEverywhere(): unknown {
  return editor.inTurn(() => {
    const { name, type, role, vocabulary } = recording.tiers.find(({ id }) => id === tier.id) ?? tier
    return changeEverywhere(ask('labels.addTier', { name, type, role: role ?? undefined, vocabulary, update: true }))
  })
}

function hideEverywhere(show: boolean): unknown {
  const { name } = tier
  selection.tierId ??= selection.tier?.id
  return editor.inTurn(() => changeEverywhere(ask('labels.hideTier', { name, show })))
}

const move = (step: 1 | -1): unknown => edit('moveTier', (now) => moveTier(recording.tiers, now, step))
</script>

<template>
  <li :class="{ card: isOpen }" @focusin="selection.tierId = tier.id">
    <div class="row head gap-0">
      <input class="grow" :value="tier.name" :aria-label="t('label.tiers.name', names)" @change="rename" />
      <IconButton :icon="ChevronUp" :label="t('label.tiers.up', names)" @mousedown.prevent @click="move(-1)" />
      <IconButton :icon="ChevronDown" :label="t('label.tiers.down', names)" @mousedown.prevent @click="move(1)" />
      <IconButton
        :icon="tier.hidden ? EyeOff : Eye"
        :label="t('label.tiers.hide', names)"
        :aria-pressed="tier.hidden"
        @mousedown.prevent
        @click="change({ hidden: !tier.hidden })"
      />
      <IconButton
        :icon="Trash2"
        :label="t('label.tiers.remove', names)"
        @mousedown.prevent
        @click="edit('removeTier', removeTier)"
      />
    </div>
    <div v-if="isOpen" class="stack small settings">
      <FormField :label="t('label.tiers.role')">
        <select :value="tier.role ?? ''" @change="setRole((valueOf($event) as TierRole) || null)">
          <option value="">{{ t('corpus.roles.none') }}</option>
          <option v-for="role in rolesFor(tier.type)" :key="role" :value="role">{{ t(`corpus.roles.${role}`) }}</option>
        </select>
      </FormField>
      <FormField :label="t('label.tiers.vocabulary')">
        <select :value="tier.vocabulary ?? ''" @change="change({ vocabulary: valueOf($event) || null })">
          <option value="">{{ t('label.tiers.freeText') }}</option>
          <option v-for="it in fitting" :key="it.name" :value="it.name">
            {{ vocabularies.wording(it, it.title) }}
          </option>
        </select>
      </FormField>
      <TierSpeaker v-if="tier.computedFrom === null" :tier />
      <p class="muted wrap">{{ ownership }}</p>
      <label v-if="tier.owner !== null" class="row" :title="t('label.tiers.apartHint')">
        <input type="checkbox" :checked="tier.apart" @change="change({ apart: !tier.apart })" />{{
          t('label.tiers.apart')
        }}
      </label>
      <button @click="definesVocabulary = true">{{ t('label.tiers.editVocabulary') }}</button>
      <fieldset>
        <legend>{{ t('label.tiers.everywhere') }}</legend>
        <div class="everywhere">
          <button class="whole" @click="addEverywhere">{{ t('label.tiers.addEverywhere') }}</button>
          <button @click="hideEverywhere(false)">{{ t('label.tiers.hideEverywhere') }}</button>
          <button @click="hideEverywhere(true)">{{ t('label.tiers.showEverywhere') }}</button>
        </div>
      </fieldset>
    </div>
    <VocabularyDialog
      v-if="definesVocabulary"
      :tier
      @saved="change({ vocabulary: $event })"
      @close="definesVocabulary = false"
    />
  </li>
</template>

<style scoped>
li {
  margin: 0 -4px;
  padding: 2px 3px;
}

li:not(.card) {
  border: 1px solid transparent;
}

.head .icon {
  width: 24px;
}

.head input:not(:focus, :hover) {
  border-color: transparent;
  background: none;
}

.everywhere {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 3px;
  margin-top: 3px;
}

.whole {
  grid-column: span 2;
}

.settings {
  gap: 5px;
  padding: 4px;
}
</style>
