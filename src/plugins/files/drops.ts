import { type Field, isActive } from '../../fields/field.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { isFileType } from './type.js';

/** The whole of a file field takes files that are dropped, and has `data-dropping` while they are over it. */
export function listenToDrops(mounted: MountedForm, onDrop: (field: Field, files: File[]) => void): void {
  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
    mounted.on(type, (event) => {
      const field = mounted.fieldAt(event.target);
      const { types, files = [] } = event.dataTransfer ?? {};
      if (!field || !isFileType(field.type) || !(files.length || types?.includes('Files'))) return;
      // The browser would leave the page, to open the file.
      event.preventDefault();
      if (!isActive(field) || field.props.rules.readonly) return;
      mounted.painter.rootOf(field)?.toggleAttribute('data-dropping', type === 'dragenter' || type === 'dragover');
      if (type === 'drop' && files.length) onDrop(field, [...files]);
    });
  }
}
