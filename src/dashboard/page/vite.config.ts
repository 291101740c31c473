import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';

const FONTS = [
  '@fontsource-variable/readex-pro',
  '@fontsource-variable/noto-naskh-arabic',
  '@fontsource/ibm-plex-mono',
];

/** The fonts' licence must travel with them, and Vite lists only those of scripts. */
const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    const { resolve } = createRequire(import.meta.url);
    const texts = FONTS.map((font) => `## ${font}\n\n${readFileSync(resolve(`${font}/LICENSE`), 'utf8')}`);
    this.emitFile({ type: 'asset', fileName: 'font-licenses.md', source: texts.join('\n') });
  },
};

export default defineConfig({
  plugins: [fontLicences],
  build: {
    outDir: '../../../dist/page',
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
  },
});
