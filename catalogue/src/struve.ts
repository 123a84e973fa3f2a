import type { Section } from './entry.js';

export const STRUVE = {} satisfies Section;
