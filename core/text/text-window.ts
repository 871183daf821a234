import { UserError } from '../user-error';

/** The part of a long text that a parser is working on. More is taken in as it is needed. */
export class TextWindow {
  text = '';
  private readonly pieces: Iterator<string>;
  private isWhole = false;

  constructor(pieces: Iterable<string>) {
    this.pieces = pieces[Symbol.iterator]();
  }

  /** Takes in as much again as it holds, so that scanning anew after each call stays linear. False at the end. */
  grow(): boolean {
    const { length } = this.text;
    while (!this.isWhole && this.text.length <= 2 * length) {
      const piece = this.pieces.next();
      if (piece.done) this.isWhole = true;
      else this.text += piece.value;
    }
    return this.text.length > length;
  }

  has(index: number): boolean {
    while (index >= this.text.length) if (!this.grow()) return false;
    return true;
  }

  /** Lets go of the text that has been read, once that is most of it. Gives the new index of `index`. */
  forgetBefore(index: number): number {
    if (this.isWhole || index < 0.9 * this.text.length) return index;
    this.text = this.text.slice(index);
    return 0;
  }

  /** The index of the line's `\n`, or the end of the text. */
  lineEnd(from: number, maxCharacters: number): number {
    for (;;) {
      const end = this.text.indexOf('\n', from);
      if ((end < 0 ? this.text.length : end) - from > maxCharacters) {
        throw new UserError(`A line is longer than the limit of ${maxCharacters / 1e6} million characters.`);
      }
      if (end >= 0) return end;
      if (!this.grow()) return this.text.length;
    }
  }
}
