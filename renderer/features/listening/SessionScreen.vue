<script setup lang="ts">
import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { suspendActions } from '../../shell/actions/actions.ts'
import { t } from '../../i18n/index.ts'
import { usePlayer } from '../voice/player.ts'
import { useProject } from '../../shell/project.ts'
import HandBackScreen from './HandBackScreen.vue'
import ListenerScreen from './ListenerScreen.vue'
import { useListenerSession } from './listener-session.ts'

const session = useListenerSession()
const project = useProject()

function showNeutralTitle(): void {
  if (document.title !== t('listen.screen.title')) document.title = t('listen.screen.title')
}

suspendActions()
usePlayer().stop()
showNeutralTitle()
// A project names the window as it opens, which it does behind this screen after a reload or a restore.
useMutationObserver(document.head, showNeutralTitle, { childList: true, subtree: true, characterData: true })
onScopeDispose(() => (document.title = project.current ? `${project.current.name} – Tonewright` : 'Tonewright'))
</script>

<template>
  <HandBackScreen v-if="session.current.hasLeft" />
  <ListenerScreen
    v-else
    :project="session.current.project"
    :listener="session.current.listener"
    @leave="session.leave"
  />
</template>
