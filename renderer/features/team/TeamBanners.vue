<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { useProject } from '../../shell/project.ts'
import { useSettings } from '../../shell/settings.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useLabellerName } from './labeller-name.ts'
import { useShares } from './shares.ts'

const [project, corpus, shares] = [useProject(), useCorpus(), useShares()]
const [name, settings] = [useLabellerName(), useSettings()]

const filterOf = (labeller: string): string => (/\s/.test(labeller) ? `labeller="${labeller}"` : `labeller=${labeller}`)

function toggle(labeller: string): void {
  corpus.filter = corpus.filter === filterOf(labeller) ? '' : filterOf(labeller)
}
</script>

<template>
  <div v-if="project.current?.share" class="banner">
    <p class="grow">
      {{
        t(project.current.share.isBlind ? 'team.blindShare' : 'team.ownShare', { name: project.current.share.labeller })
      }}
    </p>
    <button @click="runAction('sendWorkBack')">{{ t('actions.sendWorkBack') }}</button>
  </div>
  <div v-else-if="name.isMissed" class="banner">
    <p class="grow">{{ t('team.name.missing') }}</p>
    <button @click="settings.values.isNameDeclined = true">{{ t('team.name.decline') }}</button>
    <button @click="name.change">{{ t('actions.changeName') }}</button>
  </div>
  <div v-if="shares.labellers.length > 0" class="banner shares" role="group" :aria-label="t('team.sharedWith')">
    <span class="muted">{{ t('team.sharedWith') }}</span>
    <button
      v-for="{ labeller, recordings, done, started, flagged } in shares.labellers"
      :key="labeller"
      :aria-pressed="corpus.filter === filterOf(labeller)"
      :title="t('team.progressHint', { started, flagged })"
      @click="toggle(labeller)"
    >
      <strong>{{ labeller }}</strong>
      <progress :value="done" :max="recordings" aria-hidden="true" />
      {{ t('team.progress', { done, recordings }) }}
    </button>
  </div>
  <div v-if="shares.differences.length > 0" class="banner warning">
    <p class="grow">{{ t('team.differences.open', { count: shares.differences.length }) }}</p>
    <button @click="runAction('listDifferences')">{{ t('actions.listDifferences') }}</button>
  </div>
</template>

<style scoped>
.shares {
  flex-wrap: wrap;
}

progress {
  width: 56px;
}
</style>
