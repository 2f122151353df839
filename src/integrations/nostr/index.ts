export { decodeNKeys, encodeNKeys } from './keys.js';
export { mountNostrForm, type MountNostrOptions } from './mount.js';
export type { FormBlock, NormalizedField, NormalizedForm } from '../../formats/nostr/normalize.js';
export { type Published, publishForm, type PublishOptions } from './publish-form.js';
export { RelayError } from './relay.js';
export { fetchResponses, type FormResponse } from './responses.js';
export { FormstrSDK, type SDKOptions } from './sdk.js';
export { createEphemeralSigner, type Signer, type SignerObject } from './signer.js';
export { fromNostrForm, type NostrFormOptions } from '../../formats/nostr/tuples.js';
