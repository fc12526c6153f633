<template><p @click="go()">It's {{ count }}</p></template>
<!-- <script>no()</script> -->
<script setup lang="ts" generic="T extends List<U>">
/* A licence. */
import { ref } from "vue"
const count = ref(0)
</script>
<style>p { color: red; }</style>
