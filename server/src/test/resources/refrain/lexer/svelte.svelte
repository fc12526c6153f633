<script context="module">export const size = 1</script>
<script>
  export let name
  $: twice = name + name
</script>
{#if name}<p>It's {name}</p>{/if}
