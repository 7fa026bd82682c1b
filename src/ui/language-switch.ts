// A page and its twin in another language have the same ids. Following the link between them takes along the reader's
// place and the state of every figure, through the tab's session storage.

import type {Figure} from "../drawing/figure.js";
import type {FigureElement} from "./mount.js";

const KEY = "cagd-notebooks:language-switch";

interface Handover {
  readonly path: string;
  /** The ids of the landmarks on either side of the top of the screen, and how far it is from the first to the second. */
  readonly place?: {readonly above: string; readonly below: string; readonly fraction: number};
  readonly states: Record<string, object>;
}

const topOf = (id: string): number => document.getElementById(id)?.getBoundingClientRect().top ?? 0;

function currentPlace(): Handover["place"] {
  const landmarks = [...document.querySelectorAll("main :is(h1, h2, h3, figure, .glossary > div)[id]")];
  const ids = landmarks.filter((landmark) => landmark.checkVisibility?.() ?? true).map(({id}) => id);
  const index = ids.findLastIndex((id) => topOf(id) <= 1);
  if (index < 0) return undefined;
  const [above, below = "observablehq-footer"] = ids.slice(index);
  return {above, below, fraction: topOf(above) / (topOf(above) - topOf(below)) || 0};
}

function handOver(link: HTMLAnchorElement): void {
  const place = currentPlace();
  // An address that leads to no place in the page holds the page's own state, such as a lecture's step.
  const holdsState = location.hash.length > 1 && !document.getElementById(location.hash.slice(1).split("~")[0]);
  link.search = location.search;
  // The anchor serves a link that is opened in a new tab, or where storage is blocked.
  link.hash = holdsState ? location.hash : (place?.above ?? "");
  const figures = [...document.querySelectorAll<FigureElement<object>>("main figure[data-figure]")];
  // The workbench, which has no source to show, saves its own state.
  const changed = figures.filter(
    ({store, value}) => store && store.figure.source.length > 0 && value !== store.figure.state,
  );
  try {
    const states = Object.fromEntries(changed.map(({id, value}) => [id, value]));
    sessionStorage.setItem(KEY, JSON.stringify({path: link.pathname, place, states} satisfies Handover));
  } catch {
    // The anchor still keeps the place.
  }
}

function takeHandover(): Handover | undefined {
  try {
    const handover: Handover | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    sessionStorage.removeItem(KEY);
    return handover?.path === location.pathname ? handover : undefined;
  } catch {
    return undefined;
  }
}

const arrived = takeHandover();

/** The state that this figure had in the other language, if the reader has just come from there. */
export function carriedState<State extends object>({id}: Figure<State>): State | undefined {
  return arrived?.states[id] as State | undefined;
}

export function keepPlaceAcrossLanguages(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".languages a[rel=alternate]"))
    for (const type of ["click", "auxclick", "contextmenu"]) link.addEventListener(type, () => handOver(link));
  if (!arrived?.place) return;
  const {above, below, fraction} = arrived.place;
  // Left in the address, the anchor would scroll the page back when its figure comes alive.
  if (location.hash === `#${above}`) history.replaceState(null, "", location.pathname + location.search);
  const settle = (): void => scrollBy(0, topOf(above) + fraction * (topOf(below) - topOf(above)));
  settle();
  addEventListener("load", settle, {once: true});
}
