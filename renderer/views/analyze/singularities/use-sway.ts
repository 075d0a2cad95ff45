import { onScopeDispose, ref, watch, type Ref } from 'vue';

const PERIOD_MS = 1800;

/** Swings between -1 and 1 while it is on, and rests at 0. */
export function useSway(isOn: Ref<boolean>): Ref<number> {
  const sway = ref(0);
  let frame = 0;
  let start: number | undefined;

  function advance(now: number): void {
    start ??= now;
    sway.value = Math.sin((2 * Math.PI * (now - start)) / PERIOD_MS);
    frame = requestAnimationFrame(advance);
  }

  function rest(): void {
    cancelAnimationFrame(frame);
    start = undefined;
    sway.value = 0;
  }

  watch(isOn, (on) => (on ? (frame = requestAnimationFrame(advance)) : rest()), {
    immediate: true,
  });
  onScopeDispose(rest);
  return sway;
}
