/** A moment of a trajectory, to which the machine is moved, and which can run by the clock. */
import { computed, onScopeDispose, proxyRefs, ref, watch } from 'vue';
import { poseAtTime, type Trajectory } from '../../../../core/motion/trajectory.ts';
import type { Range } from '../../../../core/survey/survey.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { usePose } from '../../../stores/pose.ts';

/** A hidden tab gets no frames, and should not leap when it returns. */
const LONGEST_FRAME_MS = 100;

export function usePlayback(path: () => Trajectory | null, within?: () => Range | undefined) {
  const pose = usePose();
  const { remember } = useAnalysis();
  const wanted = remember('motion time', () => -Infinity);
  const speed = remember('motion speed', () => 1);
  const isPlaying = ref(false);
  const span = computed((): Range => within?.() ?? path()?.span ?? [0, 1]);
  const time = computed(() => Math.min(span.value[1], Math.max(span.value[0], wanted.value)));
  let frame = 0;

  function advance(before: number | undefined): void {
    frame = requestAnimationFrame((now) => {
      const [start, end] = span.value;
      const elapsed = Math.min(now - (before ?? now), LONGEST_FRAME_MS) / 1000;
      wanted.value = start + ((time.value - start + speed.value * elapsed) % (end - start));
      advance(now);
    });
  }

  function pause(): void {
    isPlaying.value = false;
    cancelAnimationFrame(frame);
  }

  function toggle(): void {
    if (isPlaying.value) return pause();
    isPlaying.value = true;
    advance(undefined);
  }

  function seek(moment: number): void {
    pause();
    wanted.value = moment;
  }

  watch(
    [path, time],
    ([trajectory, moment]) => (trajectory ? pose.moveTo(poseAtTime(trajectory, moment)) : pause()),
    { immediate: true },
  );
  onScopeDispose(pause);

  const setSpeed = (factor: number) => void (speed.value = factor);
  return proxyRefs({ span, time, speed, isPlaying, toggle, seek, setSpeed });
}

export type Playback = ReturnType<typeof usePlayback>;
