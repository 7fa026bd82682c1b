import type {ChartSpec, Details} from "../../drawing/details.js";
import {sentence} from "../../i18n/sentence.js";
import {element} from "../dom.js";
import type {Store} from "../store.js";
import type {DetailKind} from "./format.js";

/** As on a chapter's page, a formula or a chart follows a moving figure ten times a second. */
const THROTTLE_MS = 100;
/** A chart is drawn this small and then enlarged, so that its type can be read from the back of a room. */
const CHART = {width: 370, tallest: 200};

/** The live formula and the chart that go with a figure. */
export class DetailsPanel {
  readonly formula = element("div", {class: "lecture-formula"});
  readonly chart = element("div", {class: "lecture-chart"});
  private tex?: typeof import("../tex.js");
  private plot?: typeof import("../plot.js");
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly details: Details,
    private readonly store: Store<object>,
  ) {
    this.choose([]);
    store.on("change", () => {
      this.timer ??= setTimeout(() => this.draw(), THROTTLE_MS);
    });
  }

  /** Fetches KaTeX and Plot, if these kinds need them. */
  async load(kinds: readonly DetailKind[]): Promise<void> {
    if (kinds.includes("formula")) this.tex = await import("../tex.js");
    if (kinds.includes("chart")) this.plot = await import("../plot.js");
  }

  choose(kinds: readonly DetailKind[]): void {
    this.formula.hidden = !kinds.includes("formula") || !this.details.formula;
    this.chart.hidden = !kinds.includes("chart") || !this.details.chart;
  }

  draw(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const {formula, chart} = this.details;
    const state = this.store.lastValid;
    if (formula) fill(this.formula, () => this.tex?.drawFormula(this.formula, formula(state), true));
    if (chart)
      fill(this.chart, () => {
        const [description, spec] = chart(state);
        this.plot?.drawChart(this.chart, description, compact(spec), CHART.width);
      });
  }
}

function compact(spec: ChartSpec): ChartSpec {
  return (plot, width) => {
    const options = spec(plot, width);
    return {...options, height: Math.min(options.height ?? CHART.tallest, CHART.tallest)};
  };
}

/** A state that gives no formula or chart gets a sentence in its place, and not the drawing of an earlier state. */
function fill(holder: HTMLElement, draw: () => void): void {
  try {
    if (!holder.hidden) draw();
  } catch (error) {
    holder.replaceChildren(sentence(error));
  }
}
