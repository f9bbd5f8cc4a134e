// The development server's service-worker.js. No page registers it. A browser that still holds a release
// from this address takes it for an update, and it removes that release and itself.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** @returns {Promise<void>} */
async function retire() {
  const ours = (await caches.keys()).filter((name) => name.startsWith(`hensel-explorer ${worker.registration.scope} `));
  await Promise.all(ours.map((name) => caches.delete(name)));
  await worker.registration.unregister();
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(retire()));
