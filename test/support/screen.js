/** The screen of a Neovim, built from the events that it sends to a UI. */
export class Screen {
  cells = [];
  highlights = new Map();

  take([name, ...calls]) {
    for (const args of calls) this[name]?.(...args);
  }

  grid_resize(_, width, height) {
    this.cells = Array.from({ length: height }, (_, row) =>
      Array.from({ length: width }, (_, col) => this.cells[row]?.[col] ?? [" ", 0]),
    );
  }

  grid_clear() {
    for (const row of this.cells) row.fill([" ", 0]);
  }

  hl_attr_define(id, attributes) {
    this.highlights.set(id, attributes);
  }

  grid_line(_, row, col, cells) {
    let highlight = 0;
    for (const [text, id, repeat = 1] of cells) {
      highlight = id ?? highlight;
      for (let i = 0; i < repeat; i++) this.cells[row][col++] = [text, highlight];
    }
  }

  grid_scroll(_, top, bottom, left, right, by) {
    const before = this.cells.map((row) => row.slice());
    for (let row = top; row < bottom; row++) {
      if (row + by >= top && row + by < bottom) {
        this.cells[row].splice(left, right - left, ...before[row + by].slice(left, right));
      }
    }
  }

  /** The text of a rectangle, row by row. */
  text({ row = 0, col = 0, height = Infinity, width = Infinity } = {}) {
    const textOf = (cells) =>
      cells
        .slice(col, col + width)
        .map(([text]) => text)
        .join("");
    return this.cells.slice(row, row + height).map((cells) => textOf(cells).trimEnd());
  }

  /** The attributes of the cell where `text` first appears. */
  attributesOf(text) {
    const rows = this.text();
    const row = rows.findIndex((each) => each.includes(text));
    return this.highlights.get(this.cells[row][rows[row].indexOf(text)][1]) ?? {};
  }
}
