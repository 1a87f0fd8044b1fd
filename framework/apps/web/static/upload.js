// The bytes of a chosen file, and whether it has been saved again since.

import { choices } from "./fields.js";

function equal(a, b) {
  const [first, second] = [a, b].map((buffer) => new Uint8Array(buffer));
  return first.length === second.length && first.every((byte, k) => byte === second[k]);
}

/** `handle` is a promise, which some browsers give for a dropped file. With it the file can be read again unasked. */
export async function opened(file, handle) {
  if (file.size > choices.mostBytes) return { error: choices.tooLarge };
  const read = (source) => source.arrayBuffer().catch(() => null);
  const bytes = await read(file);
  if (!bytes) return { error: `${file.name} cannot be read. Close it in other programs, and choose it again.` };

  /** False if it has not; otherwise the new version as `file`, if the browser will give it. */
  async function savedAgain() {
    const fresh = await (await handle)?.getFile?.().catch(() => null);
    const now = await read(fresh ?? file);
    return now && equal(now, bytes) ? false : { file: fresh, handle };
  }

  return { name: file.name, bytes, savedAgain };
}
