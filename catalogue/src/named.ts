import type { Section } from './entry.js';

export const NAMED = {} satisfies Section;
