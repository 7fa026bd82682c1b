import type {Job, Outcome, Runner} from "../../chapters/mark-program.js";
import {t} from "../../i18n/t.js";
import type {Host} from "../host.js";
import {FAULTS} from "./faults.js";

/** The interpreter stops a loop by counting its turns. This stops what it cannot count, such as one enormous sort. */
const TIME_LIMIT_MS = 5000;

function startWorker(host: Host): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(host.asset("sandbox/worker.js"));
    const fail = (): void => {
      worker.terminate();
      reject(
        new Error(t`the part of the site that runs code could not be loaded. Check your connection, and try again`),
      );
    };
    worker.onerror = fail;
    worker.onmessage = ({data: ready}) => (ready ? resolve(worker) : fail());
  });
}

/** Runs jobs one at a time in a worker, which is fetched for the first of them. */
export function createSandbox(host: Host): Runner {
  let idle: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function run(job: Job): Promise<Outcome[]> {
    const worker = idle ?? (await startWorker(host));
    idle = undefined;
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        worker.terminate();
        resolve(job.calls.map(() => ({fault: FAULTS.time})));
      }, TIME_LIMIT_MS);
      worker.onmessage = ({data}) => {
        clearTimeout(timer);
        idle = worker;
        resolve(data);
      };
      worker.postMessage(job);
    });
  }

  return (job) => {
    const outcomes = queue.then(() => run(job));
    queue = outcomes.catch(() => {});
    return outcomes;
  };
}
