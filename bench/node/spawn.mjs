// Each measure in Node has a process of its own, so that its heap and its peak memory are its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// A young generation that no call fills lets the heap's growth stand for what the call allocated.
const ALLOCATION_FLAGS = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];

export function resultOf(file, { flags = [], args = [] } = {}) {
  const path = fileURLToPath(new URL(file, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...flags, path, ...args]));
}

export const timeAndAllocationOf = (file) => ({
  time: resultOf(file),
  allocation: resultOf(file, { flags: ALLOCATION_FLAGS }),
});
