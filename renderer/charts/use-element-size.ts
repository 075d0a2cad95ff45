import { onBeforeUnmount, onMounted, shallowRef, type Ref } from 'vue';

export interface Size {
  width: number;
  height: number;
}

/** An element's size in pixels, which is zero until it is laid out and while it is hidden. */
export function useElementSize(element: Readonly<Ref<Element | null>>): Readonly<Ref<Size>> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.value = { width: contentRect.width, height: contentRect.height };
  });
  onMounted(() => {
    if (element.value) observer.observe(element.value);
  });
  onBeforeUnmount(() => observer.disconnect());
  return size;
}
