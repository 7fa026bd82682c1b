import type {AnyFigure} from "../../drawing/figure.js";

export const figures: readonly AnyFigure[] = [];
