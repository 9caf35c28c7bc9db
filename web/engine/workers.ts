const stubs = new Map<string, string>();

/** Starts a module worker. A worker's script must have the page's origin, so elsewhere a stub imports it. */
export function startWorker(address: string): Worker {
  const { href, origin } = new URL(address, import.meta.url);
  if (origin !== location.origin && !stubs.has(href))
    stubs.set(href, URL.createObjectURL(new Blob([`import ${JSON.stringify(href)};`], { type: "text/javascript" })));
  return new Worker(stubs.get(href) ?? href, { type: "module" });
}
