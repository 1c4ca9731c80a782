<script setup lang="ts">
import { analytics } from './analytics'
</script>

<template>
  <nav>
    <RouterLink to="/">Home</RouterLink> <RouterLink to="/pricing">Pricing</RouterLink>
    <RouterLink to="/plans">Plans</RouterLink>
    <button @click="analytics.identify('user-1')">Sign in</button>
  </nav>
  <RouterView />
</template>

<style>
nav {
  display: flex;
  gap: 0.5em;
}
</style>
