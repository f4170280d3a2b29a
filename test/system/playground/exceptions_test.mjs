import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { ROOT } from "./browser.mjs";

test("exceptions reach the right handler, and are destroyed once", () => {
  const bytes = execFileSync("clang++-19", [
    "--target=wasm32-wasi", "-std=c++20", "-Os", "-fwasm-exceptions", "-mexec-model=reactor", "-I.",
    "playground/core/exceptions.cpp", "test/system/playground/exceptions_probe.cpp", "-s", "-o", "-",
  ], { cwd: ROOT });
  const wasi = new Proxy({}, { get: () => () => assert.fail("the C library aborts") });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { wasi_snapshot_preview1: wasi });
  exports._initialize();
  assert.equal(exports.probe(), 0, "this line of exceptions_probe.cpp failed");
});
