// Seeded choices, by a 32-bit xorshift generator.

export class Random {
  constructor(...seeds) {
    this.state = 1;
    for (const seed of seeds) {
      this.state = Math.imul(this.state ^ seed, 0x9e3779b1) | 1;
      this.below(1);
    }
  }

  below(count) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  step() {
    return this.oneIn(2) ? 1 : -1;
  }

  shuffled(items) {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }

  remove(items) {
    return items.splice(this.below(items.length), 1)[0];
  }

  insert(items, item) {
    items.splice(this.below(items.length + 1), 0, item);
  }

  // Exchanges two items that follow each other.
  swap(items) {
    const i = this.below(items.length - 1);
    if (items.length > 1) [items[i], items[i + 1]] = [items[i + 1], items[i]];
  }
}
