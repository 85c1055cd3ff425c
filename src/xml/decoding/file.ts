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

/** Opens a file at once, and reads it on demand. Each chunk overwrites the one before. */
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

  const buffer = new Uint8Array(chunkSize);
  return {
    next() {
      const length = isOpen ? fs.readSync(descriptor, buffer) : 0;
      return length ? { value: buffer.subarray(0, length) } : close();
    },
    return: close,
  };
}
