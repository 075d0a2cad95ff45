<script setup lang="ts">
/** The slot is the button that opens the menu. */
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { MenuItem } from './menu-item.ts';

defineProps<{ items: MenuItem[] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="start" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem
          v-for="item in items"
          :key="item.label"
          class="menu-item"
          :disabled="item.disabled"
          @select="item.run()"
        >
          <span>{{ item.label }}</span>
          <span class="hint">{{ item.aside }}</span>
          <span v-if="item.help" class="hint">{{ item.help }}</span>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
