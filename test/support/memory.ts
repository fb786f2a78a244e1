import { buffer } from 'node:stream/consumers';

const copyOf = (data) => JSON.parse(JSON.stringify(data ?? null));

/** A `Table` that is quick enough to run a job hundreds of times. It passes the same contract. */
export class MemoryTable {
  items = new Map();

  async get({ pk, sk }) {
    const item = this.items.get(`${pk} ${sk}`);
    return item && { ...item, data: copyOf(item.data), marks: new Map(item.marks) };
  }

  async query({ pk, before, descending, cursor, limit = Infinity }) {
    const keys = [...this.items.values()]
      .filter((item) => item.pk === pk && !(item.sk >= before))
      .map(({ sk }) => sk)
      .sort();
    const rest = (descending ? keys.reverse() : keys).filter(
      (sk) => cursor === undefined || (descending ? sk < cursor : sk > cursor),
    );
    const items = await Promise.all(rest.slice(0, limit).map((sk) => this.get({ pk, sk })));
    return { items, cursor: items.length === limit ? items.at(-1).sk : undefined };
  }

  async put(items) {
    for (const item of items) this.set(item, item.data, 0);
  }

  async swap(key, data, revision) {
    if (this.items.get(`${key.pk} ${key.sk}`)?.revision !== revision) return false;
    this.set(key, data, (revision ?? 0) + 1);
    return true;
  }

  async remove(keys) {
    for (const { pk, sk } of keys) this.items.delete(`${pk} ${sk}`);
  }

  async mark({ pk, sk }, name, value) {
    const marks = this.items.get(`${pk} ${sk}`)?.marks;
    marks?.set(name, marks.get(name) ?? value);
    return marks !== undefined;
  }

  async count(key, window) {
    const last = this.items.get(`${key.pk} ${key.sk}`)?.data;
    const next = last?.window >= window ? { ...last, uses: last.uses + 1 } : { window, uses: 1 };
    this.set(key, next, 0);
    return next.uses;
  }

  private set({ pk, sk }, data, revision) {
    this.items.set(`${pk} ${sk}`, { pk, sk, revision, data: copyOf(data), marks: new Map() });
  }
}

/** An `ArtifactStore` of the same kind. */
export class MemoryStore {
  objects = new Map();
  private writes = 0;

  async get(key) {
    return this.objects.get(key)?.bytes.slice();
  }

  async put(key, content) {
    const bytes = new Uint8Array(Symbol.asyncIterator in content ? await buffer(content) : content);
    this.objects.set(key, { bytes, version: String(++this.writes) });
  }

  async list(prefix) {
    return [...this.objects.keys()].filter((key) => key.startsWith(prefix)).sort();
  }

  async describe(key) {
    const object = this.objects.get(key);
    return object && { size: object.bytes.length, version: object.version };
  }

  async copy(from, to) {
    if (this.objects.has(from)) this.objects.set(to, this.objects.get(from));
    return this.objects.has(from);
  }

  async remove(key, version) {
    if (version === undefined || version === this.objects.get(key)?.version)
      this.objects.delete(key);
  }

  async removeAll(prefix) {
    for (const key of await this.list(prefix)) this.objects.delete(key);
  }
}
