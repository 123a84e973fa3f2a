import type { Section } from './entry.js';

export const INTEGRALS = {} satisfies Section;
