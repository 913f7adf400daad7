export class Stage {
  constructor() { this.name = "stage"; }
  start() { this.assets = new Map(); }
}
export function needed() {
  const slot = { isSet: false };
  const get = () => {
    if (!slot.isSet) throw new Error("not set");
    return slot.value;
  };
  return Object.assign(get, { set: (value) => Object.assign(slot, { value, isSet: true }) });
}
export function optional() {
  return () => "none";
}
