// Serves pages to a browser, with Vite.
import { build, createServer, preview } from 'vite';
import { afterAll } from 'vitest';
import { temporaryFolder } from './projects.js';

const LOOPBACK = { host: '127.0.0.1', port: 0 };

export interface Servers {
  /** Builds the Vite project in `root`. Resolves to a function that serves the build, and resolves to its URL. */
  build(root: string): Promise<(headers?: Record<string, string>) => Promise<string>>;
  /** Resolves to the URL of a server of the files in `folder`, as they are. Other origins may load them. */
  serve(folder: string, headers?: Record<string, string>): Promise<string>;
  /** Resolves to the URL of a development server for the Vite project in `root`. */
  develop(root: string): Promise<string>;
}

/** Call it at the top of a test file: all that it starts is stopped after that file's tests. */
export function startServers(): Servers {
  const outDir = temporaryFolder();
  const started: { close(): Promise<void> }[] = [];
  afterAll(async () => {
    for (const server of started) await server.close();
  });
  const serve = async (folder: string, headers = {}): Promise<string> => {
    const options = { ...LOOPBACK, headers, cors: true };
    const server = await preview({ root: folder, appType: 'mpa', build: { outDir: '.' }, preview: options });
    started.push(server);
    return server.resolvedUrls?.local[0] as string;
  };
  return {
    serve,
    async build(root) {
      await build({ root, logLevel: 'warn', build: { outDir, emptyOutDir: true } });
      return (headers) => serve(outDir, headers);
    },
    async develop(root) {
      const server = await (await createServer({ root, logLevel: 'warn', server: LOOPBACK })).listen();
      started.push(server);
      return server.resolvedUrls?.local[0] as string;
    },
  };
}
