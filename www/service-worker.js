// Keeps one whole release for offline use. The build fills in the folder and the files.
//
// A new release is stored beside the old one and never skips the wait: the browser hands over
// only once every tab of the old release has closed, so nothing changes during a lecture.
const FOLDER = "%FOLDER%";
const FILES = "%FILES%".split(" ");

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Several copies of the site may share one origin, and so its caches.
const PREFIX = `hensel-explorer ${scope} `;
const CACHE = PREFIX + FOLDER;

/** @returns {Promise<void>} */
async function store() {
  const cache = await caches.open(CACHE);
  await cache.addAll(["./", ...FILES].map((file) => new Request(file, { cache: "no-cache" })));
  const page = await (await cache.match("./"))?.text();
  if (!page?.includes(FOLDER)) throw new Error("The server is between two releases.");
}

/** @returns {Promise<void>} */
async function dropOthers() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @returns {Promise<Response>} */
async function respond(request) {
  const address = request.url.replace(/[?#].*/s, "").replace(/index\.html$/, "");
  return (await caches.match(address, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOthers()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
