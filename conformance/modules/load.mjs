// node load.mjs FILE esm|commonjs: loads each entry that FILE lists as JSON. Writes the stack of each throw and each
// unset read to stacks.json.
import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const require = createRequire(import.meta.url);
const stacks = [];

globalThis.check = (value) => {
  if (value === undefined) stacks.push(new Error("unset").stack);
  return value;
};
globalThis.noted = () => {};
Reflect.metadata = (key, value) => {
  if (key === "design:paramtypes") value.forEach(globalThis.check);
  return () => {};
};

for (const file of JSON.parse(fs.readFileSync(process.argv[2], "utf8"))) {
  try {
    await (process.argv[3] === "esm" ? await import(pathToFileURL(file)) : require(file)).done;
  } catch (error) {
    stacks.push(error.stack);
  }
}
// A module that waits may outlive the load that failed beside it.
process.on("exit", () => fs.writeFileSync("stacks.json", JSON.stringify(stacks)));
