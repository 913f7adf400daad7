// The library's method puts an accessor on the prototype, from wherever in the file it is called.
// split, define: reports warning 990012

import { Entry } from "./store.js";

export class Town extends Entry { name!: string; size = 1; }
export function setUp() { Town.describe(["name"]); }
