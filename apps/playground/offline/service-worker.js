// Keeps the site for offline use. plugin.js puts `BUILD`, with its `version` and `files`, in front of this.
/* global BUILD */

const { scope } = self.registration;
const PREFIX = `sheaf ${scope} `;
const CACHE = PREFIX + BUILD.version;
/** How long a page waits for a network that neither answers nor fails. */
const NETWORK_WAIT_MS = 3000;
const MATCH = { ignoreVary: true };

// There is no skipWaiting: an open tab loads parts of its own build for as long as it lives.
self.addEventListener("install", (event) => event.waitUntil(keepBuild()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds().then(() => self.clients.claim())));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");
  // An asset's name holds a hash of its content, so any build's copy will do.
  if (path.startsWith("assets/"))
    event.respondWith(caches.match(request, MATCH).then((kept) => kept ?? fetch(request)));
  else if (path === "index.html") event.respondWith(newest(request, "./"));
  else if (BUILD.files.includes(path || "./")) event.respondWith(newest(request, path || "./"));
});

/** All of it or the install fails, so that a build is never half there. */
async function keepBuild() {
  const cache = await caches.open(CACHE);
  for (const file of BUILD.files) {
    const kept = file.startsWith("assets/") ? await caches.match(file, MATCH) : undefined;
    await (kept ? cache.put(file, kept) : cache.add(new Request(file, { cache: "no-cache" })));
  }
}

async function dropOtherBuilds() {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
}

async function newest(request, file) {
  const kept = await caches.match(file, { ...MATCH, cacheName: CACHE });
  if (kept === undefined) return fetch(request);
  const fetched = fetch(request).then(
    (response) => (response.status >= 500 ? kept : response),
    () => kept,
  );
  return Promise.race([fetched, new Promise((resolve) => setTimeout(resolve, NETWORK_WAIT_MS, kept))]);
}
