// Runs a program for wasm32-wasip1 in Node.js, with the project's folder open to it.

import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const args = process.argv.slice(2);
const folder = process.cwd();
const wasi = new WASI({ version: "preview1", args, preopens: { ".": folder, [folder]: folder } });

// What Debian 12's wasi-libc lacks: the tag that a panic is thrown with, and two calls on threads.
const noThreads = () => {
    throw new Error("there are no threads");
};
const env = {
    __cpp_exception: new WebAssembly.Tag({ parameters: ["i32"] }),
    pthread_detach: noThreads,
    pthread_join: noThreads,
};

const imports = { ...wasi.getImportObject(), env };
const { instance } = await WebAssembly.instantiate(readFileSync(args[0]), imports);
process.exitCode = wasi.start(instance);
