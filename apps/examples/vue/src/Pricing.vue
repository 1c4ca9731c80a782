<script setup lang="ts">
import { analytics } from './analytics'
</script>

<template>
  <h1>Pricing</h1>
  <button @click="analytics.track('Subscribed', { plan: 'pro' })">Subscribe</button>
</template>
