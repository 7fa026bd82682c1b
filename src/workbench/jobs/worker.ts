// The workbench's worker. It runs one job for each message, and reports each stage of it.

import {checkSize} from "../../formats/limits.js";
import {oneLine, within} from "../../formats/messages.js";
import {ShapeError, type ShapeErrorCode} from "../../geometry/error.js";
import {t} from "../../i18n/t.js";
import {type Jobs, jobs} from "./jobs.js";

export interface Request {
  readonly job: keyof Jobs;
  readonly inputs: readonly unknown[];
}

/** A stage begun, with the share of it that is done if that is known; or the job's end. */
export type Report = {stage: string; share?: number} | {result: unknown} | {error: string; code?: ShapeErrorCode};

const report: (message: Report) => void = (message) => postMessage(message);

async function bytesOf(file: File): Promise<Uint8Array> {
  within(oneLine(file.name), () => checkSize(file.size));
  const bytes = new Uint8Array(file.size);
  const reader = file.stream().getReader();
  for (let at = 0; ; ) {
    const {value} = await reader.read();
    if (!value) return bytes;
    bytes.set(value, at);
    at += value.length;
    report({stage: t`loading`, share: at / file.size});
  }
}

addEventListener("message", async ({data: {job, inputs}}: MessageEvent<Request>) => {
  try {
    const loaded = await Promise.all(inputs.map((input) => (input instanceof File ? bytesOf(input) : input)));
    report({stage: t`working`});
    const run = jobs((share) => report({stage: t`working`, share}))[job];
    const result = (run as (...inputs: unknown[]) => unknown)(...loaded);
    report({stage: t`finishing`, share: 1});
    report({result});
  } catch (error) {
    const code = error instanceof ShapeError ? error.code : undefined;
    report({error: error instanceof Error ? error.message : String(error), code});
  }
});
