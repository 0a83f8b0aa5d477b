import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the site run from any folder of a static host.
  base: './',
  build: { target: 'es2022' },
  server: { watch: { ignored: ['**/target/**'] } },
});
