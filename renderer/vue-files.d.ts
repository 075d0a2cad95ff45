/** For the linter, which reads TypeScript files without the Vue compiler. */
declare module '*.vue' {
  import type { DefineComponent } from 'vue';

  const component: DefineComponent;
  export default component;
}
