// Why no Web Worker would start, and what the page's author can do about it.

/** How one way of starting a worker ended. A script is foreign if it loaded but did not behave as ours does. */
export interface Failure {
  readonly kind: 'thrown' | 'not loaded' | 'foreign';
  readonly cause: unknown;
}

/** The part of a `SecurityPolicyViolationEvent` that is read. */
interface Violation {
  readonly blockedURI: string;
  readonly disposition: string;
  readonly effectiveDirective: string;
  readonly originalPolicy: string;
}

type Listening = (type: 'securitypolicyviolation', listener: (violation: Violation) => void) => void;

declare const self: { addEventListener?: Listening; removeEventListener?: Listening; trustedTypes?: object };

/** Collects the policy's refusals of workers, since a worker's own error is the same for a refusal as for a missing file. */
export function watchPolicy(): { refusals: Violation[]; stop(): void } {
  const refusals: Violation[] = [];
  const listener = (violation: Violation): void => {
    if (violation.effectiveDirective === 'worker-src' && violation.disposition === 'enforce') refusals.push(violation);
  };
  self.addEventListener?.('securitypolicyviolation', listener);
  return { refusals, stop: () => self.removeEventListener?.('securitypolicyviolation', listener) };
}

const ALLOW_BLOB = 'Allow "worker-src blob:" in the page\'s Content-Security-Policy';

const ADVICE = {
  trustedTypes:
    'the page requires Trusted Types. Give it a default policy whose createScriptURL accepts the blob: addresses of ' +
    'its own origin',
  forbidden: `the page's Content-Security-Policy refuses its script. Allow "worker-src blob:" there`,
  foreign:
    "the worker.js beside the module that holds the pool is not this package's, or is too slow to load. " +
    `${ALLOW_BLOB}, or serve that module from a folder of its own with the package's worker.js`,
  missing:
    `its script could not be loaded. ${ALLOW_BLOB}, or "worker-src 'self'" with the package's worker.js served ` +
    'beside the module that holds the pool',
};

/** The failures are those of the script's text and then of its files. The cause is the text's: the rest are fallbacks. */
export function explain(failures: Failure[], refusals: Violation[]): { advice: string; cause: unknown } {
  const [text, ...files] = failures;
  if (self.trustedTypes && text.cause instanceof TypeError) return { advice: ADVICE.trustedTypes, cause: text.cause };
  const refusal = refusals.find(({ blockedURI }) => blockedURI.startsWith('blob'));
  const cause = refusal
    ? new Error(`The Content-Security-Policy "${refusal.originalPolicy}" refuses a worker from blob:`, {
        cause: refusal,
      })
    : text.cause;
  if (files.some(({ kind }) => kind === 'foreign')) return { advice: ADVICE.foreign, cause };
  const refusesFile = refusals.some(({ blockedURI }) => !blockedURI.startsWith('blob'));
  return { advice: refusesFile ? ADVICE.forbidden : ADVICE.missing, cause };
}
