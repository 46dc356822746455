import { setFlagsFromString } from 'node:v8';

/** Optimising the grammar's huge lexer takes longer than most scans, and Node waits for it before it exits. */
export function keepWasmUnoptimized(): void {
  // `--liftoff-only` implies these two, but in Node 24 only when it is given on the command line.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
}
