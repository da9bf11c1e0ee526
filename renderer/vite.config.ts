import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  // The desktop window loads the page from disk.
  base: './',
  plugins: [vue({ features: { optionsAPI: false } })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'chrome114',
    modulePreload: false,
    // Nothing travels over a network, so one bundle is the quickest to start.
    chunkSizeWarningLimit: 1500,
  },
});
