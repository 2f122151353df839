import { startExample } from './example.mjs';

const { origin, relay } = await startExample(Number(process.env.PORT ?? 0));
console.log(`The relay is at ${relay.url}. Fill the form in at ${origin}/ and read the answers at ${origin}/responses`);
