// The functions that generated code calls. A file gets those that it needs, as declarations that do nothing until they
// are called, so that a bundler can still drop a class that nobody uses. They hold no code of the user's.
//
// A frame holds one class's early values for one construction. Frames wait on one stack for the whole program, so a base
// finds them whatever becomes of `constructor` and of the prototype. `below` is the next subclass's frame in the same
// construction; the last of those is `first`, which notes the object once that is known.

/** `$name` is another helper, and `$Name` a global. */
export const RUNTIME = {
  stack: `var $stack;`,
  frames: `function $frames() {
  if ($stack) return $stack;
  const key = $Symbol.for("fieldwise.frames");
  return $stack = globalThis[key] || (globalThis[key] = { top: undefined });
}`,
  // Each construction opens its frames in the same order, so a class that has one already marks an outer construction.
  openFrame: `function $openFrame(target, reveal, values, isFinished) {
  const stack = $frames(), outer = stack.top;
  let below = outer && outer.target === target ? outer : undefined;
  for (let frame = below; frame; frame = frame.below) if (frame.reveal === reveal) below = undefined;
  const frame = { outer, below, first: below, target, reveal, values, isFinished, self: false, isOver: false };
  frame.first = below ? below.first : frame;
  return stack.top = frame;
}`,
  endReveal: `function $endReveal(self) {
  const frame = $frames().top;
  frame.first.self = self;
  frame.isOver = true;
}`,
  ask: `function $ask(frame, self, hook) {
  let isAnswered = false;
  for (; frame; frame = frame.below) if (!frame.isOver && frame.reveal(frame.values, self, hook, frame.below)) isAnswered = true;
  return isAnswered;
}`,
  atStep: `function $atStep(self, hook, target) {
  const frame = $frames().top;
  if (!frame) return false;
  const isOurs = target ? frame.target === target : frame.first.self === self || frame.target.prototype === $Object.getPrototypeOf(self);
  if (!isOurs || !$ask(frame, self, hook)) return false;
  frame.first.self = self;
  return true;
}`,
  // A library does not say which object it is building: it is the first unfinished instance to arrive.
  frameOf: `function $frameOf(self) {
  const top = $frames().top;
  for (let frame = top; frame; frame = frame.outer) if (frame.first.self === self) return frame;
  for (let frame = self && top; frame; frame = frame.outer) {
    if (frame.first.self || !frame.isFinished || frame.target.prototype !== $Object.getPrototypeOf(self) || frame.isFinished(self)) continue;
    frame.first.self = self;
    return $frameOf(self);
  }
}`,
  atEntry: `function $atEntry(self, hook) {
  return $frames().top !== undefined && $ask($frameOf(self), self, hook);
}`,
  valuesOf: `function $valuesOf(self, reveal) {
  let frame = $frameOf(self);
  while (frame && frame.reveal !== reveal) frame = frame.below;
  if (frame) reveal(frame.values, self, "#");
  return frame && frame.values;
}`,
  // A minifier that renames properties would leave a string as it is.
  keyIn: `function $keyIn(probe) {
  for (const key in probe) return key;
}`,
  owns: `function $owns(self, key) {
  return $Object.prototype.hasOwnProperty.call(self, key);
}`,
  define: `function $define(self, key, value) {
  $Object.defineProperty(self, key, { value, writable: true, enumerable: true, configurable: true });
}`,
  addAccessor: `function $addAccessor(holder, key, hook, dropsFirstWrite) {
  while (holder && !$Object.isExtensible(holder)) holder = $Object.getPrototypeOf(holder);
  if (!holder || $owns(holder, key)) return () => {};
  $Object.defineProperty(holder, key, {
    get() {
      return $atEntry(this, hook) && $owns(this, key) ? this[key] : $Reflect.get($Object.getPrototypeOf(holder) || {}, key, this);
    },
    set(value) {
      if (!$atEntry(this, hook) || !dropsFirstWrite) $define(this, key, value);
    },
    configurable: true
  });
  return () => delete holder[key];
}`,
  // For a class that gains a constructor, the compiler would record an empty list of parameters, and so hide the base's
  // from dependency injection. It asks for that after it has evaluated the last decorator, and before it applies any.
  withoutMetadata: `function $withoutMetadata() {
  const { metadata } = $Reflect;
  if (metadata) $Reflect.set($Reflect, "metadata", () => () => {});
  return () => void (metadata && $Reflect.set($Reflect, "metadata", metadata));
}`,
} as const;

export type Helper = keyof typeof RUNTIME;
