import { readFileSync } from 'node:fs';
import { BaseSequencer } from 'vitest/node';

const needsDom = ({ moduleId }) => /@vitest-environment\s+jsdom/.test(readFileSync(moduleId, 'utf8'));

/** Vitest starts a new worker whenever the next file has another environment, so like files run one after another. */
export class ByEnvironment extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    return [...sorted.filter((file) => !needsDom(file)), ...sorted.filter(needsDom)];
  }
}
