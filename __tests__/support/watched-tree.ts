import { memoryTree } from './engine.js';

/** A file tree that adds the path of each file that is read to a set. */
export function watchedTree(files, read) {
  const tree = memoryTree(files);
  return { ...tree, read: (path) => (Object.hasOwn(files, path) && read.add(path), tree.read(path)) };
}
