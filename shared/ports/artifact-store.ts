export interface ObjectFacts {
  readonly size: number;
  /** Changes whenever the object is written. */
  readonly version: string;
}

/** Object storage. Keys are relative paths with `/`. */
export interface ArtifactStore {
  get(key: string): Promise<Uint8Array | undefined>;
  /** Readers see the whole object or none of it. */
  put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;
  /** The keys under a prefix that ends in `/`, sorted. */
  list(prefix: string): Promise<string[]>;
  describe(key: string): Promise<ObjectFacts | undefined>;
  /** Copies inside the store, without loading the object. False if there is none. */
  copy(from: string, to: string): Promise<boolean>;
  /** Given a version, leaves an object alone that has been written since. */
  remove(key: string, version?: string): Promise<void>;
  /** Removes everything under a prefix that ends in `/`. */
  removeAll(prefix: string): Promise<void>;
}
