import { createRequire } from "node:module";
import { Socket } from "node:net";

let connections = 0;
Socket.prototype.connect = function () {
  connections++;
  return this.destroy();
};

const page = await import("./server/dapp.mjs");

// At exit, so that a request or an import that was only scheduled is seen too.
process.on("exit", () => {
  const loaded = Object.keys(createRequire(import.meta.url).cache);
  const wallet = loaded.some((path) => /@onflow[\\/]fcl[\\/]/.test(path));
  console.log(JSON.stringify({ connections, wallet, exports: Object.keys(page) }));
});
