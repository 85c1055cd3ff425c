import { abridge } from '../error.js';

interface FileSystem {
  openSync(path: string, flags: string): number;
  fstatSync(descriptor: number): { isDirectory(): boolean };
  readSync(descriptor: number, buffer: Uint8Array): number;
  closeSync(descriptor: number): void;
}

interface Runtime {
  process?: { getBuiltinModule?: (name: string) => unknown };
}

const CHUNKS_PER_READ = 32;

/** Opens a file at once, and reads it on demand. Later chunks overwrite earlier ones. */
export function openFile(path: string, chunkSize: number): Iterator<Uint8Array, undefined> {
  // An import, even a dynamic one, would make bundlers look for the module.
  const fs = (globalThis as Runtime).process?.getBuiltinModule?.('fs') as FileSystem | undefined;
  if (!fs) {
    throw new Error(
      `Cannot open the file "${abridge(path)}": file names need Node 20.16 or later. In a browser, ` +
        'pass the bytes (await file.arrayBuffer()), or XML text with XmlReader.XmlString.',
    );
  }

  const descriptor = fs.openSync(path, 'r');
  let isOpen = true;
  const close = (): IteratorReturnResult<undefined> => {
    if (isOpen) fs.closeSync(descriptor);
    isOpen = false;
    return { done: true, value: undefined };
  };
  if (fs.fstatSync(descriptor).isDirectory()) {
    close();
    throw new Error(`"${path}" is a directory. Pass the name of an XML file.`);
  }

  const buffer = new Uint8Array(CHUNKS_PER_READ * chunkSize);
  let unread = buffer.subarray(0, 0);
  return {
    next() {
      if (isOpen && !unread.length) unread = buffer.subarray(0, fs.readSync(descriptor, buffer));
      const value = unread.subarray(0, chunkSize);
      unread = unread.subarray(chunkSize);
      return value.length ? { value } : close();
    },
    return: close,
  };
}
