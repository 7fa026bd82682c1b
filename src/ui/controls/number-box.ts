import {parseNumber} from "../../formats/expression.js";
import {isComposing} from "../dom.js";
import {ExpressionBox, type ExpressionBoxOptions} from "./expression-box.js";

export interface NumberBoxOptions extends Pick<ExpressionBoxOptions, "attributes"> {
  get(): number;
  /** May throw a `ShapeError`, to refuse the value. */
  set(value: number): void;
  /** The significant digits on show. The value keeps the rest. */
  readonly digits: number;
  /** `parseNumber` by default. */
  readonly parse?: (text: string) => number;
  /** The value after the up arrow (1) or the down arrow (−1): by default, one more or less. False leaves the arrows free. */
  readonly step?: false | ((value: number, direction: number) => number);
}

/** A box that shows one number and takes a new one, typed as `parseNumber` reads it or stepped with the arrow keys. */
export class NumberBox extends ExpressionBox {
  constructor(private readonly number: NumberBoxOptions) {
    const {get, set, parse = parseNumber, step = (value, direction) => value + direction, attributes} = number;
    const take = (value: number): void => {
      set(value);
      this.update();
      this.revert();
    };
    super({attributes, enter: (text) => take(parse(text))});
    (this.input as HTMLElement).addEventListener("keydown", (event) => {
      const direction = {ArrowUp: 1, ArrowDown: -1}[event.key];
      if (!step || !direction || isComposing(event)) return;
      event.preventDefault();
      // Rounding to 14 digits drops the error of the addition.
      if (this.commit()) take(Number(step(get(), direction).toPrecision(14)));
    });
  }

  /** Call it whenever the value may have changed. */
  update(): void {
    this.show(String(Number(this.number.get().toPrecision(this.number.digits))));
  }
}
