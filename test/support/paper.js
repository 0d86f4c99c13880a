// The pages of a real PDF, as pixels.
import { execFileSync, spawnSync } from 'node:child_process';
import { decode } from './pixels.js';

export const hasPoppler = !spawnSync('pdftoppm', ['-v']).error;

/** Prints a Playwright page with no margins. Returns an image of each sheet, with a pixel to each CSS pixel. */
export async function print(page, { width, height, ...options }) {
  // Playwright hands Firefox inches where it takes centimetres.
  const scale = /chrom/i.test(await page.evaluate(() => navigator.userAgent)) ? 1 : 2.54;
  const input = await page.pdf({ ...options, width: width * scale, height: height * scale });
  const run = (command, ...args) => execFileSync(command, [...args, '-'], { input, maxBuffer: 1e8 });
  const count = Number(/^Pages: +(\d+)/m.exec(run('pdfinfo'))[1]);
  return Array.from({ length: count }, (_, i) =>
    decode(run('pdftoppm', '-png', '-r', '96', '-f', `${i + 1}`, '-singlefile')),
  );
}
