const addresses = new Map<string, string>();

export function startWorker(name: keyof typeof WORKER_SCRIPTS): Worker {
  const script = WORKER_SCRIPTS[name];
  if ('url' in script) return new Worker(script.url);

  if (!addresses.has(name)) {
    const blob = new Blob([script.source], { type: 'text/javascript' });
    addresses.set(name, URL.createObjectURL(blob));
  }
  return new Worker(addresses.get(name)!);
}
