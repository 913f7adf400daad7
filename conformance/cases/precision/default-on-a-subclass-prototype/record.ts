export class Packed {
  size!: number;
  offset: number;
  constructor(index: number) { this.offset = this.place(index); }
  place(index: number) { return index * this.size; }
}
