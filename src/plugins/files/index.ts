import type { Blueprint } from '../../model/blueprint.js';
import type { Model } from '../../model/model.js';
import type { ModelHooks } from '../../model/model-plugin.js';
import type { Plugin } from '../../plugin.js';
import { dataOf, isFunction } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { LiveFiles } from './browser.js';
import { addFileList } from './markup.js';
import { filesOnServer } from './server.js';
import { Shelf } from './shelf.js';
import type { FileStore } from './stored-file.js';
import { isFileType, storedFileType } from './type.js';

function isFileStore(given: unknown): given is FileStore {
  const { store, find } = dataOf(given);
  return isFunction(store) && (find === undefined || isFunction(find));
}

function setup({ settings: { files } }: Blueprint): (model: Model) => Shelf {
  if (!files) return (model) => new Shelf(model, undefined);
  if (isFileStore(files)) return (model) => new Shelf(model, files);
  throw new FormiqueError('bad-setting', 'settings.files cannot be used. Give it the functions { store, find }.');
}

function followAnswers(shelf: Shelf, model: Model): ModelHooks {
  return {
    changed(field) {
      if (!isFileType(field.type)) return;
      shelf.abort(field, field.raw);
      // A post is refused for all that it brought, whatever becomes of the answer.
      if (model.isLive) shelf.refusals.delete(field);
      model.redraw(field);
    },
    removed(field) {
      shelf.abort(field);
      shelf.refusals.delete(field);
    },
    loaded({ origin }) {
      if (origin === 'values' && !model.isLive) shelf.noteInitial();
    },
    ended() {
      shelf.refusals.clear();
      shelf.lastSubmit = undefined;
    },
    pending: () => shelf.pending(),
    awaits: (field) => shelf.uploads.has(field),
    objection: (field) => shelf.objectionTo(field),
  };
}

const FILES: Plugin<Shelf> = {
  name: 'files',
  // Whether a field of a post counts may depend on the answers that its page could not carry.
  after: ['reactive'],
  settings: [{ name: 'files', summary: 'Stores each file once: `{ store, find }`.', accepts: ['object'] }],
  phrases: {
    fileAdded: '{name} added',
    fileRemove: 'Remove',
    fileRemoved: '{name} removed',
    fileRefused: '{name} was not added. {reason}',
    fileUnknown: '{label} has a file that could not be found. Choose it again',
    fileCount: 'Choose no more than {count} files for {label}',
    uploadRunning: 'Uploading {name}',
    uploadDone: '{name} uploaded',
    uploadFailed: '{name} could not be uploaded. Try again',
    uploadStopped: 'Not uploaded',
    uploadCancel: 'Cancel',
    uploadRetry: 'Try again',
  },
  isUsed: ({ types }) => [...types.values()].some(isFileType),
  withSettings: ({ files }) => (files ? { ...FILES, types: [storedFileType], drawsIntents: true } : FILES),
  setup,
  model: followAnswers,
  markup: (shelf) => ({
    leavesAlone: ({ type }) => !isFileType(type),
    decorate(element, field, parts) {
      if (isFileType(field.type)) addFileList(element, field, shelf, parts);
    },
  }),
  server: filesOnServer,
  browser: (shelf, mounted) => new LiveFiles(shelf, mounted),
};

/** Lists the files that are chosen and, with `settings.files`, stores them. */
export function files(): Plugin {
  return { ...FILES };
}
