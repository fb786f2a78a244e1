/** Object storage. Keys are relative paths with `/`. */
export interface ArtifactStore {
  get(key: string): Promise<Uint8Array | undefined>;
  /** Readers see the whole object or none of it. */
  put(key: string, bytes: Uint8Array): Promise<void>;
  /** The keys under a prefix that ends in `/`, sorted. */
  list(prefix: string): Promise<string[]>;
}
