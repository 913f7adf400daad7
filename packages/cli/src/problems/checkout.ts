import path from "node:path";

/** GitHub places a result by its path from the root of the checkout, wherever the step runs. */
export function checkoutRoot(): string {
  return path.resolve(process.env.GITHUB_WORKSPACE || ".");
}

export function pathInCheckout(fileName: string): string {
  return path.relative(checkoutRoot(), fileName).replaceAll(path.sep, "/");
}
