import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import type * as TreeSitter from 'web-tree-sitter';

/** TypeScript declares it only together with the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => object;
};

/**
 * @param isForManyFiles Lets V8 optimise tree-sitter. That takes longer than checking a few files does, and Node waits
 * for it before it exits. The grammar's huge lexer is never optimised, as that takes longer than most scans.
 */
export async function loadGrammar(isForManyFiles: boolean): Promise<TreeSitter.Parser> {
  const [grammar, { Language, Parser }] = await Promise.all([
    readInBackground(wasmFile('tree-sitter-c-sharp/tree-sitter-c_sharp.wasm')),
    startTreeSitter(isForManyFiles),
  ]);
  return new Parser().setLanguage(Language.loadSync(compileUnoptimized(grammar)));
}

async function startTreeSitter(mayOptimize: boolean): Promise<typeof TreeSitter> {
  const treeSitter = await import('web-tree-sitter');
  const bytes = fs.readFileSync(wasmFile('web-tree-sitter/web-tree-sitter.wasm'));
  const runtime = mayOptimize ? new WebAssembly.Module(bytes) : compileUnoptimized(bytes);
  await treeSitter.Parser.init({
    instantiateWasm: (imports: object, receive: (instance: object, module: object) => void) => {
      receive(new WebAssembly.Instance(runtime, imports), runtime);
    },
  });
  return treeSitter;
}

function compileUnoptimized(bytes: Buffer): object {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  // V8 reads the first two when it compiles a function, so it must compile them all now.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering --no-wasm-lazy-compilation');
  try {
    return new WebAssembly.Module(bytes);
  } finally {
    // V8 refuses cached code that was compiled under other flags, that of Node's own modules too.
    setFlagsFromString('--wasm-tier-up --wasm-dynamic-tiering --wasm-lazy-compilation');
  }
}

/** The bundle has the file beside it; the source finds it in its package. */
function wasmFile(packagePath: string): URL | string {
  const bundled = new URL(path.posix.basename(packagePath), import.meta.url);
  return fs.existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(packagePath);
}

/** In one step, as each step of `readFile` waits for this thread to be idle. */
async function readInBackground(file: URL | string): Promise<Buffer> {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(fs.fstatSync(descriptor).size);
    const { bytesRead } = await promisify(fs.read)(descriptor, bytes, 0, bytes.length, 0);
    return bytesRead === bytes.length ? bytes : fs.readFileSync(file);
  } finally {
    fs.closeSync(descriptor);
  }
}
