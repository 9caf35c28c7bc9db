// The service worker. A version is stored whole, each file checked against its hash, or not at all. It takes over
// only when the last tab of the version before has closed, so no tab ever has files of both.
import { type PrecacheEntry, precacheAndRoute } from "workbox-precaching";

/** The build fills in the list. */
const files = (self as unknown as { __ARDEN_FILES__: PrecacheEntry[] }).__ARDEN_FILES__;

precacheAndRoute(files, { ignoreURLParametersMatching: [/./] });
