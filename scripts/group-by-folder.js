import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** Found by trying many orders. No module in these folders does anything as it loads. */
const FOLDERS = `
  smoothing/core geometry brush options brush/brushes stroke/color box/parts box/radius stroke/painters
  box/clip box/bitmap box/native box attach/css page box/layers stroke attach annotate
`.match(/\S+/g);

/** A Vite plugin for the classic script. It puts like code together, which gzip finds only within 32 kB. */
export const groupByFolder = () => ({
  name: 'group-by-folder',
  enforce: 'pre',
  transform(code, id) {
    if (!this.getModuleInfo(id)?.isEntry) return;
    const files = FOLDERS.flatMap((folder) =>
      readdirSync(resolve('src', folder))
        .filter((name) => /^[\w-]+\.ts$/.test(name))
        .sort()
        .map((name) => resolve('src', folder, name)),
    );
    return { code: files.map((file) => `import ${JSON.stringify(file)};`).join('') + code, map: null };
  },
});
