import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildModules, handle } from './app.mjs';

// The forms' modules are built from the project's folder.
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const server = createServer(handle);
const address = () => `http://127.0.0.1:${server.address().port}/`;
server.on('listening', async () => {
  console.log(`Formique is running at ${address()}`);
  try {
    await buildModules();
    console.log(`The scripts of all the examples are ready, at ${address()}examples`);
  } catch (error) {
    console.error(error.message);
  }
});
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
// Ending by `exit` lets the folder of uploads be removed.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
