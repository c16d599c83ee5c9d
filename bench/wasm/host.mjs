// Runs the benchmark's module, prints its table, and writes its rows to `bench/target/rows/wasm.tsv`.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const [path, ...words] = process.argv.slice(2);
const rows = ["label\twidint_ns\trival\trival_ns\tratio\ttarget"];

const text = (start, length) => Buffer.from(instance.exports.memory.buffer, start, length).toString();

const host = {
    nanoseconds: () => performance.now() * 1e6,
    wants: (start, length) => words.length === 0 || words.some((word) => text(start, length).includes(word)),
    fail(start, length) {
        throw new Error(text(start, length));
    },
    report(labelStart, labelLength, rivalStart, rivalLength, ours, theirs, target) {
        const [label, rival] = [text(labelStart, labelLength), text(rivalStart, rivalLength)];
        const ratio = (ours / theirs).toFixed(2);
        const goal = Number(ratio) > target ? `**${target}, missed**` : target;
        rows.push([label, ours.toFixed(3), rival, theirs.toFixed(3), ratio, target].join("\t"));
        console.log(`| ${label} | ${ours.toFixed(1)} ns | ${rival} ${theirs.toFixed(1)} ns | ${ratio} | ${goal} |`);
    },
};
const { instance } = await WebAssembly.instantiate(readFileSync(path), { host });

console.log("| Work | widint | Rival | Ratio | Target |\n|---|--:|---|--:|--:|");
instance.exports.run();

const folder = new URL("../target/rows/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL("wasm.tsv", folder), rows.join("\n") + "\n");
