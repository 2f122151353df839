// Keeps uploaded files in a temporary folder, which goes when the server does. A real application would also note
// whose each file is, and have `find` give it to that person alone.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';

const MAX_FILES = 100;
const MAX_BYTES = 5_000_000;

const stored = new Map();
let folder;

export function uploadFolder() {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), 'formique-uploads-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return folder;
}

/** What `settings.files` is on the server. A file is saved under its id, since its name is the sender's to choose. */
export const files = {
  async store(file) {
    const record = { id: randomUUID(), name: file.name, size: file.size, type: file.type };
    await writeFile(join(uploadFolder(), record.id), file.stream());
    stored.set(record.id, record);
    for (const oldest of [...stored.keys()].slice(0, -MAX_FILES)) {
      stored.delete(oldest);
      await rm(join(uploadFolder(), oldest), { force: true });
    }
    return record;
  },
  find: async (id) => stored.get(id),
};

/** Takes the file that upload.js sends. `parse` holds it to its field's rules when the form is sent. */
export async function receiveUpload(request) {
  if (request.method !== 'POST') return { status: 405 };
  // Node reads no more than the length that is declared.
  if (!(Number(request.headers['content-length']) <= MAX_BYTES)) return { status: 413 };
  const name = new URL(request.url, 'http://127.0.0.1').searchParams.get('name') ?? 'file';
  const file = new File([await buffer(request)], name, { type: request.headers['content-type'] });
  return { status: 201, type: 'application/json', body: JSON.stringify(await files.store(file)) };
}
