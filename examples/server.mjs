import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { handle } from './app.mjs';

// The forms' modules are built from the project's folder.
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const server = createServer(handle);
server.on('listening', () => console.log(`Formique is running at http://127.0.0.1:${server.address().port}/`));
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
// Ending by `exit` lets the folder of uploads be removed.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
