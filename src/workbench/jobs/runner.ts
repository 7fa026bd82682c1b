import {ShapeError} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {button, element, isComposing} from "../../ui/dom.js";
import type {Jobs} from "./jobs.js";
import type {Report, Request} from "./worker.js";

/** A job that ends within this many milliseconds shows no progress. */
const PROGRESS_DELAY = 150;

/** A file may stand for its bytes, which the worker then loads. */
type Inputs<Given> = {[I in keyof Given]: Uint8Array extends Given[I] ? Given[I] | File : Given[I]};

export class Cancelled extends Error {}

/** Runs one job at a time in a worker, and shows its progress with a button to cancel it. */
export class JobRunner {
  private readonly bar = element("progress", {max: 1, "aria-label": t`Progress`});
  private readonly title = element("span", {role: "status"});
  private readonly detail = element("span", {class: "workbench-muted"});
  private readonly stop = button(t`Cancel`, () => this.cancel?.());
  readonly root = element("div", {class: "workbench-job", hidden: true}, this.title, this.bar, this.detail, this.stop);
  private worker?: Worker;
  private cancel?: () => void;

  constructor(private readonly address: () => string) {}

  /** The job's result. It is refused if the job fails or is cancelled, or if another is running. */
  async run<Job extends keyof Jobs>(
    title: string,
    job: Job,
    ...inputs: Inputs<Parameters<Jobs[Job]>>
  ): Promise<ReturnType<Jobs[Job]>> {
    if (this.cancel) throw new Error(t`another job is still running: wait for it, or cancel it`);
    const origin = document.activeElement;
    const started = performance.now();
    let stage = t`starting`;
    const timer = setInterval(() => {
      this.root.hidden = false;
      if (this.title.textContent !== title) this.title.textContent = title;
      this.detail.textContent = t`${stage}, ${((performance.now() - started) / 1000).toFixed(1)} s`;
    }, PROGRESS_DELAY);
    const onKey = (event: KeyboardEvent): unknown => event.key === "Escape" && !isComposing(event) && this.cancel?.();
    addEventListener("keydown", onKey);
    this.bar.removeAttribute("value");
    try {
      return await new Promise((resolve, reject) => {
        const worker = this.worker ?? new Worker(this.address(), {type: "module"});
        this.worker = worker;
        const abandon = (reason: Error): void => {
          worker.terminate();
          this.worker = undefined;
          reject(reason);
        };
        this.cancel = () => abandon(new Cancelled(t`Cancelled.`));
        worker.onerror = () => abandon(new Error(t`the job could not run: reload the page, and try again`));
        worker.onmessage = ({data}: MessageEvent<Report>) => {
          if ("result" in data) return resolve(data.result as ReturnType<Jobs[Job]>);
          if ("error" in data)
            return reject(data.code ? new ShapeError(data.error, {code: data.code}) : new Error(data.error));
          stage = data.stage;
          if (data.share === undefined) this.bar.removeAttribute("value");
          else this.bar.value = data.share;
        };
        worker.postMessage({job, inputs} satisfies Request);
      });
    } finally {
      clearInterval(timer);
      removeEventListener("keydown", onKey);
      if (document.activeElement === this.stop && origin instanceof HTMLElement) origin.focus();
      this.cancel = undefined;
      this.root.hidden = true;
      this.title.textContent = "";
    }
  }
}
