export interface Options {
  /** A tsconfig file or its folder. By default, the nearest tsconfig.json. The other options are read from its fieldwise entry. */
  tsconfig?: string | undefined;
}
