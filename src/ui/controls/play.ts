import {t} from "../../i18n/t.js";
import {button, hasScreen, watchNearScreen} from "../dom.js";

interface Sweep {
  readonly name: string;
  readonly seconds: number;
  /** How far along it is, from 0 to 1. */
  share(): number;
  seek(share: number): void;
  stopped(): void;
}

/** For a reader who asks for reduced motion, a sweep becomes this many still pictures. */
const STILLS = 6;

/** A button that sweeps a value to the end of its range. It stops when its figure leaves the screen. */
export function playButton(sweep: Sweep): HTMLButtonElement {
  let frame: number | undefined;
  const stop = (): void => {
    if (frame === undefined) return;
    cancelAnimationFrame(frame);
    frame = undefined;
    toggle.setAttribute("aria-pressed", "false");
    sweep.stopped();
  };
  const start = (): void => {
    const from = sweep.share() < 0.995 ? Math.max(0, sweep.share()) : 0;
    const began = performance.now();
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const tick = (): void => {
      const share = Math.min(1, from + (performance.now() - began) / 1000 / sweep.seconds);
      sweep.seek(calm ? Math.max(from, Math.floor(share * STILLS) / STILLS) : share);
      if (share < 1) frame = requestAnimationFrame(tick);
      else stop();
    };
    toggle.setAttribute("aria-pressed", "true");
    frame = requestAnimationFrame(tick);
  };
  const toggle = button("", () => (frame === undefined ? start() : stop()), {
    class: "play",
    "aria-label": t`Play ${sweep.name}`,
    "aria-pressed": "false",
  });
  if (hasScreen()) watchNearScreen(toggle, 500, (near) => near || stop());
  return toggle;
}
